package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import sinew.core.training.Trainer;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.Selection;
import sinew.evaluation.score.Results;
import sinew.evaluation.score.ResultsJson;
import sinew.evaluation.score.ResultsReport;
import sinew.evaluation.score.ResultsTable;
import sinew.evaluation.work.Progress;
import sinew.evaluation.work.Workers;
import sinew.format.text.TextFormat;

/** The signal's level decides each step, and each step travels 0.05, so every figure can be worked out by hand. */
class FilePlayerTest {
    private static final List<String> LEVELS = List.of("rest", "up", "down");
    private static final String FIRST_CYCLE = "rest rest 6; up up 4; rest rest 6; down down 4; ";

    /** Strays of 0.2 at rest, 0.5 at a release, 0.1 at an onset and 0.05 in a hold. The first belongs to cycle 1. */
    private static final String SECOND_CYCLE = """
            rest up 1; rest rest 1.5; rest up 0.2; rest rest 3.3;
            up rest 0.3; up up 3.7; rest up 0.4; rest down 0.5; rest rest 5.1;
            down up 0.1; down down 2; down up 0.05; down down 1.85; rest rest 6""";

    private final Bench bench = new Bench();
    private final Datasets datasets = Datasets.of(List.of(new TextFormat()));

    @TempDir
    Path folder;

    /** Each part is a cue, what the wearer really does, and its seconds. A cue of - writes no label. */
    private void write(String name, String parts) throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (String part : parts.split(";", -1)) {
            String[] words = part.strip().split(" ", -1);
            for (long i = 0; i < Math.round(100 * Double.parseDouble(words[2])); i++) {
                double sample = 10 * LEVELS.indexOf(words[1]) + random.nextDouble(-1, 1);
                rows.add(sample + (words[0].equals("-") ? "" : "," + LEVELS.indexOf(words[0])));
            }
        }
        Files.write(folder.resolve(name), rows);
    }

    private static Protocol protocol(String calibrate, String test, String strategy) {
        return new CrossSession(Selection.parse(calibrate), Selection.parse(test), Strategy.parseList(strategy), 1, 1);
    }

    private Results evaluate(Protocol protocol, String... idle) throws InterruptedException {
        DataOptions data = CommandLine.populateCommand(
                new DataOptions(), "--rate=100", "--label-column=last", "--names=0=rest,1=up,2=down");
        try (Dataset files = datasets.find("cued{subject}-*.csv", folder, data);
                Workers workers = new Workers(2, Progress.SILENT);
                Trainer trainer = new Trainer(bench.bind(Bench.spec("controller gesture:vote=1")));
                FilePlayer player = new FilePlayer(
                        trainer,
                        files,
                        Stream.of(idle)
                                .map(one -> IdleRecordings.find(folder + "/" + one, datasets, data, Bench.SIGNAL))
                                .toList(),
                        Optional.empty())) {
            return new Evaluation(protocol, new Scorer(trainer, false, Optional.of(player), Optional.empty()), workers)
                    .of(SegmentSource.of(files, bench.warnings::add));
        }
    }

    private static double figure(Results results, String... path) {
        JsonObject json = ResultsJson.of(results)
                .getAsJsonObject("summary")
                .getAsJsonObject(results.strategies().get(0));
        return (path.length == 1 ? json : json.getAsJsonObject(path[0]))
                .get(path[path.length - 1])
                .getAsDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"frozen", "today", "updated", "cumulative", "self"})
    void everyFigureIsWhatTheJointsDidAroundTheTestRepetitions(String strategy) throws Exception {
        write("cued1-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        Results results = evaluate(protocol("1", "2-5", strategy));

        assertThat(figure(results, "gestures")).isEqualTo(2);
        assertThat(figure(results, "obeyed")).isEqualTo(1);
        assertThat(figure(results, "clean")).isEqualTo(0.5);
        assertThat(figure(results, "startSeconds")).isCloseTo((0.5 + 0.3) / 2, within(1e-9));
        assertThat(figure(results, "stopSeconds")).isCloseTo((0.4 + 0) / 2, within(1e-9));
        double seconds = 2 * (2.4 + 4 + 2.4) + 3 * 1.2 + 3.6;
        assertThat(figure(results, "strayPerMinute")).isCloseTo(0.85 * 60 / seconds, within(1e-9));
        assertThat(Stream.of("onset", "hold", "release", "rest")
                        .mapToDouble(phase -> 0.85 * figure(results, "strayShare", phase))
                        .toArray())
                .containsExactly(new double[] {0.1, 0.05, 0.5, 0.2}, within(1e-9));
        assertThat(bench.learner.fits).allSatisfy(fit -> assertThat(fit).hasSize(3));
    }

    @Test
    void restThatWasLearntFromIsNotScoredAndThatIsSaid() throws Exception {
        write("cued1-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        Results results = evaluate(protocol("1,4", "2", "today"));
        assertThat(figure(results, "strayShare", "release")).isZero();
        assertThat(bench.warnings).anyMatch(warning -> warning.contains("strays at their release are not counted"));
    }

    @Test
    void aLongGestureMustCrossARangeAndABriefOneNeedOnlyBeNoticed() throws Exception {
        write(
                "cued1-a.csv",
                FIRST_CYCLE + "rest rest 6; up up 0.95; up rest 3; rest rest 6; down down 0.2; down rest 1.8");
        Results results = evaluate(protocol("1", "2", "today"));
        assertThat(results.control().gestures())
                .map(block -> block.cue() + " " + block.obeyed())
                .containsExactly("up false", "down true");
        assertThat(results.control().stopSeconds())
                .as("no rest follows the one that was obeyed")
                .isEmpty();
    }

    @Test
    void eachFoldOfASplitIsPlayedWithItsOwnModel() throws Exception {
        write("cued1-a.csv", FIRST_CYCLE + "rest rest 6");
        write("cued2-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        Results results = evaluate(new LeaveOneOut(LeaveOneOut.Split.SUBJECT));
        assertThat(figure(results.ofSubject("1"), "clean")).isEqualTo(1);
        assertThat(figure(results.ofSubject("2"), "clean")).isEqualTo(0.5);
        assertThat(figure(results, "clean")).isEqualTo(4 / 6.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"today", "self"})
    void idleRecordingsGoToTheirOwnSubjectAndNeedNoLabels(String strategy) throws Exception {
        write("cued1-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        write("cued2-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        write("walk1.csv", "- rest 5; - up 1; - rest 4");
        write("walk2.csv", "- rest 10");
        Results results = evaluate(protocol("1", "2", strategy), "walk{subject}.csv");
        assertThat(figure(results.ofSubject("1"), "moving")).isCloseTo(0.1, within(0.001));
        assertThat(figure(results.ofSubject("2"), "moving")).isZero();
        assertThat(ResultsTable.of(results)).containsSubsequence("idle moving (%)", " 5.0 ", "release");
    }

    @Test
    void neitherGesturesNorCalibrationCountAsIdle() throws Exception {
        write("cued1-0.csv", "rest rest 5; rest up 0.5");
        write("cued1-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        assertThat(evaluate(protocol("1", "2", "today"), "cued1-0.csv")
                        .control()
                        .moving())
                .isEmpty();
        assertThat(evaluate(protocol("1", "2", "today"), "cued*.csv").control().moving())
                .isEmpty();
        assertThat(bench.warnings)
                .anyMatch(warning -> warning.contains("were learnt from"))
                .anyMatch(warning -> warning.contains("also matches the files of the cued gestures"));
    }

    @Test
    void anIdleRecordingOfAnotherDeviceIsRefused() throws Exception {
        write("cued1-a.csv", FIRST_CYCLE + SECOND_CYCLE);
        Files.writeString(folder.resolve("wide.csv"), "1.5,2.5,3.5\n2.5,0.5,1.5\n");
        assertThatThrownBy(() -> evaluate(protocol("1", "2", "today"), "wide.csv"))
                .hasMessageContainingAll("wide.csv has 3 channels", "scored files have 1 channel");
    }

    @Test
    void theReportDrawsTheWorstGestureAndKeepsNamesAsText() throws Exception {
        write("cued1-<b>.csv", FIRST_CYCLE + SECOND_CYCLE);
        String html = ResultsReport.of(evaluate(protocol("1", "2-5", "today")), Set.of(), new JsonObject())
                .html();
        assertThat(html)
                .contains("59 %, fell in the release", "0.5 ranges: up, cued 26 s into cued1-&lt;b&gt;.csv")
                .containsSubsequence(">cue<", ">decision<", ">acted<", ">up 4.1<", ">down 0.5<");
    }
}
