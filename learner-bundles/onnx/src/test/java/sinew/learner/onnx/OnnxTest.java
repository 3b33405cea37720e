package sinew.learner.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.learner.Predictor;
import sinew.api.learner.Pretrained;
import sinew.testkit.Check;
import sinew.testkit.Contract;
import sinew.testkit.Outcome;
import sinew.testsupport.Shared;

/** The expected scores are those of ONNX Runtime in Python, as {@code make_networks.py} wrote them. */
class OnnxTest {
    private static final Path NETWORKS = Shared.projectRoot().resolve("integration-test/networks");
    private static final Signal SIGNAL = Signal.of(4, 200);

    private final OnnxLearner learner = new OnnxLearner();
    private final OnnxFeature feature = new OnnxFeature();
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void deactivate() {
        learner.deactivate();
        feature.deactivate();
    }

    private static Path network(String name) {
        return NETWORKS.resolve(name + ".onnx");
    }

    private Setup setup(Object... settings) {
        return Setup.of(SIGNAL).withSettings(Settings.of(settings)).withWarnings(warnings::add);
    }

    private Pretrained pretrained(Object... settings) {
        return learner.create(setup(settings)).pretrained().orElseThrow();
    }

    private static double[][] table(String name) throws IOException {
        return Files.readAllLines(NETWORKS.resolve(name + ".csv")).stream()
                .map(row -> Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] window(double[][] frames, int step) {
        double[][] channels = new double[4][40];
        for (int c = 0; c < 4; c++) {
            for (int i = 0; i < 40; i++) channels[c][i] = frames[10 * step + i][c];
        }
        return channels;
    }

    private static double[] scores(Predictor predictor, double[][] window) {
        double[] scores = new double[3];
        predictor.predict(Arrays.stream(window).flatMapToDouble(Arrays::stream).toArray(), scores);
        return scores;
    }

    @ParameterizedTest
    @ValueSource(strings = {"convolution", "recurrent"})
    void scoresAndFeaturesAreThoseOfPythonAndStartOverAtAReset(String name) throws IOException {
        double[][] frames = table("signal");
        double[][] expected = table(name);
        Predictor predictor =
                pretrained("file", network(name), "labels", "a,b,c").model().predictor();
        Feature values = feature.create(setup("file", network(name)));
        double[] out = new double[3];
        assertThat(values.remembers()).isEqualTo(name.equals("recurrent"));

        for (int pass = 0; pass < 2; pass++) {
            for (int step = 0; step < expected.length; step++) {
                values.extract(Window.of(window(frames, step)), out);
                assertThat(out).containsExactly(expected[step], within(1e-5));
                assertThat(scores(predictor, window(frames, step))).containsExactly(expected[step], within(1e-5));
            }
            predictor.reset();
            values.reset();
        }
    }

    @Test
    void labelsComeFromTheSettingOrElseTheFile() {
        assertThat(pretrained("file", network("loudest")).labels()).containsExactly("rest", "close", "open");
        assertThat(pretrained("file", network("loudest"), "labels", "[\"a\", 'b c', 3]")
                        .labels())
                .containsExactly("a", "b c", "3");
        assertThat(warnings).isEmpty();
    }

    @Test
    void logitsAreWarnedOfAndCanBeMadeProbabilities() throws IOException {
        pretrained("file", network("convolution"), "labels", "a,b,c");
        assertThat(warnings).singleElement().asString().contains("softmax=true");

        double[] powers = Arrays.stream(table("convolution")[0]).map(Math::exp).toArray();
        Predictor predictor = pretrained("file", network("convolution"), "labels", "a,b,c", "softmax", true)
                .model()
                .predictor();
        assertThat(scores(predictor, window(table("signal"), 0))[0])
                .isCloseTo(powers[0] / Arrays.stream(powers).sum(), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convolution | 4 | 200  | 40  |       | convolution.onnx has no 'labels' in its metadata
            loudest     | 4 | 200  | 40  | a,b   | loudest.onnx gives 3 scores, but has 2 labels
            loudest     | 4 | 200  | 40  | a,b,a | a label is used twice
            loudest     | 4 | 200  | 40  | a,,b  | every score needs a label
            loudest     | 8 | 200  | 40  |       | loudest.onnx takes the shape [any, 4, any], but the window of 8 channels
            loudest     | 4 | 1000 | 200 |       | loudest.onnx was trained at 200 Hz
            recurrent   | 4 | 200  | 50  |       | has [1, 4, 50] as [1, channels, samples]: use a window of 200 ms
            split       | 4 | 200  | 40  |       | split.onnx keeps its weights in another file
            absent      | 4 | 200  | 40  |       | there is no file
            """)
    void whatDoesNotFitIsRefusedByName(String name, int channels, int rate, int window, String labels, String reason) {
        Setup setup = Setup.of(Signal.of(channels, rate))
                .withWindow(window, 10)
                .withSettings(Settings.of("file", network(name), "labels", labels == null ? "" : labels));
        assertThatThrownBy(() -> learner.create(setup))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("\n");
    }

    @Test
    void aFileThatIsCutShortIsRefusedByName() throws IOException {
        byte[] whole = Files.readAllBytes(network("convolution"));
        for (int length = 0; length < whole.length; length += 13) {
            Path cut = Files.write(folder.resolve("cut.onnx"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> feature.create(setup("file", cut)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cut.onnx is damaged");
        }
    }

    @Test
    void aNetworkInUseOutlivesManyOthersButNotItsBundle() throws IOException {
        double[][] window = window(table("signal"), 50);
        Predictor inUse = pretrained("file", network("loudest")).model().predictor();
        byte[] bytes = Files.readAllBytes(network("loudest"));
        for (int version = 1; version <= 12; version++) {
            // Protocol buffers take a further field at the end, and this one is the model's version.
            byte[] other = Arrays.copyOf(bytes, bytes.length + 2);
            other[bytes.length] = 0x28;
            other[bytes.length + 1] = (byte) version;
            pretrained("file", Files.write(folder.resolve("other.onnx"), other));
        }
        assertThat(scores(inUse, window)[1]).isGreaterThan(0.9);

        learner.deactivate();
        assertThatThrownBy(() -> scores(inUse, window)).hasMessageContaining("closed");
    }

    @Test
    void bothKeepTheContractButForWhatTheRuntimeAllocates() throws InterruptedException {
        for (Object plugin : List.of(learner, feature)) {
            Contract contract = Contract.of(plugin)
                    .withSettings(Settings.of("file", network("recurrent")))
                    .withSignals(SIGNAL);
            for (Check check : contract.checks()) {
                if (check.name().contains("allocate")) continue;
                Outcome outcome = check.run();
                assertThat(outcome.status())
                        .as("%s: %s", check, outcome.reason())
                        .isIn(Outcome.Status.PASSED, Outcome.Status.INAPPLICABLE);
            }
        }
    }
}
