package sinew.dataset.armbands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sinew.api.dataset.PublicDataset;
import sinew.testsupport.plugin.Contracts;

class ArmbandsTest {
    static Stream<PublicDataset> datasets() {
        return Stream.of(
                new Kanoga(), new MyoWrist(), new ElectrodeShift(), new ContractionIntensity(), new MyoDisco());
    }

    @TestFactory
    Stream<DynamicNode> keepTheContract() {
        return datasets().map(Contracts::of);
    }

    @ParameterizedTest
    @MethodSource("datasets")
    void eachIsPinnedToACommitAndSaysWhichLabelIsRest(PublicDataset dataset) {
        assertThat(dataset.archive().getPath()).matches(".*/archive/[0-9a-f]{40}\\.zip");
        assertThat(dataset.hashes()).isNotEmpty();
        assertThat(dataset.options().get("names")).containsOnlyOnce("=rest");
    }
}
