package sinew.filter.none;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.filter.StreamFilter;
import sinew.testsupport.plugin.Contracts;

class NoFilterTest {
    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new NoFilter());
    }

    @Test
    void changesNothingAndNeedsNoLeadIn() {
        StreamFilter filter = (StreamFilter) new NoFilter().create(Setup.of(Signal.of(2, 200)));
        double[] frame = {3, -4};
        filter.start(frame);
        filter.filter(frame);
        assertThat(frame).containsExactly(3, -4);
        assertThat(filter.settlingSeconds()).isZero();
    }
}
