package sinew.output.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.testsupport.plugin.Contracts;

class CsvOutputTest {
    private static final String OLD_HEADER = "sample,state,label,confidence,learner,hand,flexion,rotation,grip";
    private static final String HEADER = OLD_HEADER + ",acted,speed\n";
    private static final String REST_OF_ROW = ",0.00001,lda,0.3,0.5,1,power,,1\n";

    @TempDir
    Path folder;

    private Settings file(String name) {
        return Settings.of("file", folder.resolve(name));
    }

    private static Decision decision(long sample, String label) {
        var pose = new Pose(0.1 + 0.2, 0.5, 1);
        return new Decision(sample, State.ACTIVE, label, 1e-5, "lda", pose, "power", List.of(), new double[0], 0, 1);
    }

    private static void write(Output output, long sample) throws IOException {
        try (output) {
            output.send(decision(sample, "a"));
        }
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        return Contracts.of(new CsvFactory(), file("out.csv"));
    }

    @Test
    void rowsAreOnDiskOnceIdleAndLabelsStayText() throws IOException {
        try (Output output = new CsvFactory().create(file("out.csv"))) {
            output.send(decision(200, "=1,\"é\""));
            output.idle();
            assertThat(Files.readString(folder.resolve("out.csv")))
                    .isEqualTo(HEADER + "200,active,\"'=1,\"\"é\"\"\"" + REST_OF_ROW);
        }
    }

    @Test
    void aRerunKeepsEveryEarlierFile() throws IOException {
        for (int run = 1; run <= 3; run++) write(new CsvFactory().create(file("out.csv")), run);
        assertThat(folder.resolve("out.1.csv")).hasContent(HEADER + "1,active,a" + REST_OF_ROW);
        assertThat(folder.resolve("out.2.csv")).hasContent(HEADER + "2,active,a" + REST_OF_ROW);
        assertThat(folder.resolve("out.csv")).hasContent(HEADER + "3,active,a" + REST_OF_ROW);
    }

    @Test
    void reopeningContinuesUnderTheSameHeader() throws IOException {
        write(new CsvFactory().create(file("out.csv")), 1);
        write(new CsvFactory().reopen(file("out.csv")), 2);
        assertThat(folder.resolve("out.csv"))
                .hasContent(HEADER + "1,active,a" + REST_OF_ROW + "2,active,a" + REST_OF_ROW);
    }

    @Test
    void theMovementEndsTheRow() throws IOException {
        try (Output output = new CsvFactory().create(file("out.csv"))) {
            output.send(decision(1, "a"), new Movement("=b", 1.5));
        }
        assertThat(folder.resolve("out.csv")).content().endsWith(",power,'=b,1.5\n");
    }

    @Test
    void aFileWithTheOldColumnsIsKeptWholeAndNotContinued() throws IOException {
        String old = OLD_HEADER + "\n1,active,a,1,lda,0,0.5,0.5,power\n";
        Files.writeString(folder.resolve("new.csv"), old);
        Files.writeString(folder.resolve("open.csv"), old);
        write(new CsvFactory().create(file("new.csv")), 2);
        write(new CsvFactory().reopen(file("open.csv")), 2);
        for (String name : List.of("new", "open")) {
            assertThat(folder.resolve(name + ".1.csv")).hasContent(old);
            assertThat(folder.resolve(name + ".csv")).hasContent(HEADER + "2,active,a" + REST_OF_ROW);
        }
    }

    @Test
    void aFileOfAnythingElseIsLeftAlone() throws IOException {
        Path emg = Files.writeString(folder.resolve("emg.csv"), "1,2,3\n");
        assertThatThrownBy(() -> new CsvFactory().create(file("emg.csv")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("emg.csv exists");
        assertThat(emg).hasContent("1,2,3\n");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> new CsvFactory().create(file("nowhere/out.csv")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nowhere");
    }

    @Test
    void furtherJointsComeLastAndOthersBeginAnotherFile() throws IOException {
        Limb elbow = Limb.DEFAULT.with("elbow", "straighten", "bend", 0.25);
        try (Output output = new CsvFactory().create(file("out.csv"))) {
            output.send(decision(1, "a"));
            output.attach(elbow);
            output.send(decision(2, "a"), Movement.STILL, elbow.neutral());
        }
        try (Output output = new CsvFactory().reopen(file("out.csv"))) {
            output.attach(elbow);
            output.send(decision(3, "a"), Movement.STILL, elbow.neutral());
        }

        assertThat(Files.readString(folder.resolve("out.1.csv"))).isEqualTo(HEADER + "1,active,a" + REST_OF_ROW);
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .containsExactly(
                        OLD_HEADER + ",acted,speed,elbow",
                        "2,active,a,0.00001,lda,0.3,0.5,1,power,,0,0.25",
                        "3,active,a,0.00001,lda,0.3,0.5,1,power,,0,0.25");
    }
}
