package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.testsupport.Shared;

class OfflineCommandsTest {
    private Sinew sinew;

    @BeforeEach
    void install(@TempDir Path folder) {
        sinew = new Sinew(folder);
    }

    private Result onKanoga(String command, String options) throws Exception {
        String days = Sinew.kanoga("sub2.zip/day{session}/D{session}M{label}T{repetition}.csv");
        Stream<String> first = Stream.of(command, days, "--rate", "200", "--labels", "1-8");
        return sinew.run(Stream.concat(first, Stream.of(options.split(" "))).toArray(String[]::new));
    }

    @Test
    void theQuickReferenceFiguresHold() throws Exception {
        String script = Shared.projectRoot()
                .resolve("tools/benchmark/reference-figures")
                .toString();
        Result table = sinew.startProgram(
                        script, "--quick", "--data", Shared.path("data").toString())
                .await();
        assertThat(table.succeeded().out().lines()).hasSize(11);
    }

    @Test
    void aSavedModelDecidesAsEvaluateDoesAndOnlyOnItsOwnSignal() throws Exception {
        onKanoga("train", "--sessions 1 --repetitions 1,2 --model day1.sinew").succeeded();
        Result scored = onKanoga(
                "evaluate", "--sessions 1,2,99 --calibrate 1,2 --test 3,9 --strategy frozen --predictions scored.csv");
        assertThat(scored.succeeded().err()).contains("no session 99", "no repetition 9");
        Result predicted = sinew.run(
                "predict", Sinew.kanoga("sub2.zip/day2/D2M{label}T3.csv"), "--labels", "1-8", "--model", "day1.sinew");

        List<String> decisions = Tables.column(predicted.succeeded().out(), "label");
        assertThat(decisions)
                .hasSize(8 * 27)
                .isEqualTo(Tables.column(Files.readString(sinew.file("scored.csv")), "predicted"));
        sinew.run("predict", Shared.path("data/formats/delsys-trigno.csv").toString(), "--model", "day1.sinew")
                .refused("the model needs 8 channels at 200 Hz");
    }

    @Test
    void aLeakIsRefusedAndLeavesNoFile() throws Exception {
        Result leak = onKanoga("evaluate", "--sessions 1,2 --calibrate 1-3 --test 3 --predictions scored.csv");
        assertThat(leak.refused("both learnt from and scored").out()).isEmpty();
        assertThat(sinew.file("")).isDirectoryNotContaining("glob:**scored.csv*");
    }

    @Test
    void anEnvelopeIsNotBandPassed() throws Exception {
        String envelope = Shared.path("data/ninapro-db1/S1_A1_E1.mat").toString();
        sinew.run("features", envelope, "--rate", "100", "--filter", "bandpass:low=5,high=40")
                .refused("envelope");
    }

    @Test
    void aConvertedFileStatesWhatTheOptionsSaid() throws Exception {
        String text = Shared.path("data/formats/myo-labelled.txt").toString();
        sinew.run("convert", text, "myo.mat", "--rate", "200", "--label-column", "last")
                .succeeded();
        JsonObject converted = sinew.run("inspect", "myo.mat", "--json").json().getAsJsonObject();
        assertThat(Stream.of("channels", "rate", "samples")
                        .map(field -> converted.get(field).getAsInt()))
                .containsExactly(8, 200, 12_000);
        assertThat(converted.get("labels").toString()).isEqualTo("[\"0\",\"1\"]");
    }
}
