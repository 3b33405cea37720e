package sinew.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.sample;
import static sinew.format.testing.Contents.signals;
import static sinew.format.testing.Contents.targets;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import sinew.format.testing.Contents;

/** Files as other programs wrote them. */
class ExportsTest {
    private final TextFormat text = new TextFormat();

    @Test
    void delsysGivesItsEmgAndNamesTheSlowerSensors() throws IOException {
        Contents delsys = read(text, sample("delsys-trigno.csv"));
        assertThat(delsys.shape()).isEqualTo("2519 x 2 at 1259.259 Hz in V");
        assertThat(delsys.header().channelNames()).containsExactly("Mini sensor 10: EMG 10", "Mini sensor 11: EMG 11");
        assertThat(delsys.warnings()).singleElement().asString().contains("GYRO.Z 11 (148.1481 Hz)");
    }

    @Test
    void signalsOfTwoRatesAreNotTakenTogether() {
        assertThatThrownBy(() -> read(text, sample("delsys-trigno.csv"), signals("2", "4")))
                .hasMessageContainingAll("1259.259 Hz", "148.1481 Hz", "--signals");
    }

    @Test
    void viconStatesItsRateAndUnit() throws IOException {
        assertThat(read(text, sample("vicon-analog.csv")).shape()).isEqualTo("2000 x 38 at 2000.0 Hz in V");
    }

    @Test
    void arrivalTimesStateNoRate() throws IOException {
        assertThat(read(text, sample("myo-timestamps.csv")).shape()).isEqualTo("403 x 8");
    }

    @Test
    void aColumnWithoutANameIsALabelOnlyWhenAsked() throws IOException {
        assertThat(read(text, sample("myo-labelled.txt")).shape()).isEqualTo("12000 x 9");
        Contents labelled = read(text, sample("myo-labelled.txt"), labelColumn("last"));
        assertThat(labelled.shape()).isEqualTo("12000 x 8");
        assertThat(labelled.labels()).startsWith("0").endsWith("1");
    }

    @Test
    void fingerPositionsAreTargetsAndATornEndIsLeftOut() throws IOException {
        assertThat(read(text, sample("two-myos-torn-end.csv")).shape()).isEqualTo("4487 x 16");
        Contents hand = read(text, sample("two-myos-torn-end.csv"), targets("17-34"));
        assertThat(hand.header().targetNames()).hasSize(18).startsWith("Palm_tip_x");
        assertThat(hand.warnings()).containsExactly("the last 3 rows (from line 4489) are cut short and were left out");
    }
}
