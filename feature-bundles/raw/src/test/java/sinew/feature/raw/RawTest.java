package sinew.feature.raw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;

class RawTest {
    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new Raw());
    }

    @Test
    void givesOneChannelAfterAnother() {
        assertThat(Features.extract(new Raw(), new double[][] {{1, 2, 3}, {4, 5, 6}}))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(new Raw().create(Features.setup(2, 2)).names())
                .containsExactly("raw.1_1", "raw.2_1", "raw.1_2", "raw.2_2");
    }
}
