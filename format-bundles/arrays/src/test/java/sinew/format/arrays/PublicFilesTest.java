package sinew.format.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.match;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.sample;
import static sinew.format.testing.Contents.targets;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import sinew.api.format.Format.Match;
import sinew.format.testing.Contents;
import sinew.testsupport.Shared;

/** Files as other programs wrote them. */
class PublicFilesTest {
    private final MatFormat mat = new MatFormat();
    private final Hdf5Format hdf5 = new Hdf5Format();

    @Test
    void flexemgHasItsCueInTheLastColumn() throws IOException {
        Path file = Shared.path("data/flexemg/session1/trial1.h5");
        assertThat(read(hdf5, file).shape()).isEqualTo("25000 x 65");
        Contents trial = read(hdf5, file, labelColumn("last"));
        assertThat(trial.shape()).isEqualTo("25000 x 64");
        assertThat(trial.labels().stream().distinct()).containsExactlyInAnyOrder("0", "1", "2", "3", "4");
        assertThat(trial.repetitions().stream().distinct()).containsExactly("");
    }

    @Test
    void ninaProIsLabelledUnaskedAndItsGloveCanBeTheTarget() throws IOException {
        Contents db1 = read(mat, Shared.path("data/ninapro-db1/S1_A1_E1.mat"), targets("glove"));
        assertThat(db1.shape()).isEqualTo("101014 x 10");
        assertThat(db1.labels().stream().distinct()).hasSize(13).contains("0", "12");
        assertThat(db1.repetitions().stream().distinct()).hasSize(11).contains("10");
        assertThat(db1.header().targetNames()).hasSize(22).startsWith("glove1");
    }

    @Test
    void aBioPatRecSessionAlternatesMovementAndRest() throws IOException {
        Contents session = read(mat, sample("biopatrec-session.mat"));
        assertThat(session.shape()).isEqualTo("108000 x 4 at 1000.0 Hz");
        assertThat(session.labels().subList(2999, 3001)).containsExactly("Open Hand", "rest");
        assertThat(session.labels().subList(17999, 18001)).containsExactly("rest", "Close Hand");
        assertThat(session.repetitions().subList(5999, 6001)).containsExactly("1", "2");
        assertThat(session.repetitions().subList(17999, 18001)).containsExactly("3", "1");
    }

    @Test
    void theOnlyTableIsTheRecording() throws IOException {
        assertThat(read(mat, sample("flexemg-original.mat")).shape()).isEqualTo("28000 x 96");
        assertThat(read(new NpyFormat(), sample("envelope.npy")).shape()).isEqualTo("10149 x 12");
    }

    @Test
    void aFileWithoutARecordingListsWhatItHolds() throws IOException {
        Path file = sample("v73-mixed.mat");
        assertThat(match(mat, file)).isEqualTo(Match.EXACT);
        assertThat(match(hdf5, file)).isEqualTo(Match.SIGNATURE);
        assertThatThrownBy(() -> read(mat, file))
                .hasMessageContainingAll("no recording", "secondvar (1 x 4)", "keys (text)", "data.arr_float (2 x 3)");
    }
}
