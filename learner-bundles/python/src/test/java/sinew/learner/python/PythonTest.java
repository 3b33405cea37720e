package sinew.learner.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.api.learner.Scaling;
import sinew.testsupport.Shared;

/** With plain Python. scikit-learn is met in the tests of the command line. */
@Timeout(120)
class PythonTest {
    private static final String NEAREST = """
            import os, sys, time
            class Nearest:
                def fit(self, X, y):
                    print("fitting"); os.write(1, b"K from a C library\\n")
                    self.known = list(zip(X, y))
                def predict(self, X):
                    return [min(self.known, key=lambda known: abs(known[0][0] - x[0]))[1] for x in X]
            """;
    private static final Examples EXAMPLES = Examples.ofClasses(List.of("rest", "unseen", "close"))
            .add("rest", new double[] {0})
            .add("close", new double[] {10})
            .build();

    private final Python python = new Python();
    private final PythonFeature features = new PythonFeature();

    @TempDir
    Path folder;

    @BeforeAll
    static void needsPython() throws InterruptedException {
        String interpreter = System.getenv().getOrDefault("SINEW_PYTHON", "python3");
        try {
            Shared.require(new ProcessBuilder(interpreter, "-c", "").start().waitFor() == 0, interpreter);
        } catch (IOException absent) {
            Shared.require(false, interpreter);
        }
    }

    @AfterEach
    void noProcessOutlivesTheBundle() {
        python.deactivate();
        features.deactivate();
        assertThat(children()).isEmpty();
    }

    private static List<ProcessHandle> children() {
        return ProcessHandle.current().children().toList();
    }

    private Learner learner(String source) throws IOException {
        return create(Settings.of("file", Files.writeString(folder.resolve("mine.py"), source)));
    }

    private Learner create(Settings settings) {
        return python.create(Setup.of(Signal.of(1, 1000)).withSettings(settings));
    }

    private static double[] scores(Model model, double feature) {
        double[] scores = new double[3];
        model.predictor().predict(new double[] {feature}, scores);
        return scores;
    }

    private static String plus(String lines) {
        return NEAREST + lines.replace(";;", "\n") + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if __name__ == '__main__': sys.exit(1)",
                "whatever = Nearest()",
                "class Other(Nearest): predict = None;;def build_model(seed): return Nearest()",
                "class Other(Nearest): predict = None;;estimator = Nearest"
            })
    void findsTheEstimatorHoweverItIsOfferedAndWhateverItPrints(String ending) throws Exception {
        Model model = learner(plus(ending)).fit(EXAMPLES);
        assertThat(scores(model, 9)).containsExactly(0, 0, 1);
        assertThat(scores(model, 1)).containsExactly(1, 0, 0);
        assertThat(model.save()).isEmpty();
    }

    @Test
    void prefersProbabilitiesAndThenMargins() throws Exception {
        String margins = "    def decision_function(self, X): return [X[0][0]]";
        assertThat(scores(learner(plus(margins)).fit(EXAMPLES), Math.log(3)))
                .containsExactly(new double[] {0.25, 0, 0.75}, within(1e-12));
        String both = margins + ";;    classes_ = [2, 0];;    def predict_proba(self, X): return [[0.9, 0.1]]";
        assertThat(scores(learner(plus(both)).fit(EXAMPLES), 0)).containsExactly(0.1, 0, 0.9);
    }

    @Test
    void fitsARegressorOfOneTargetOnceForEach() throws Exception {
        Learner learner = learner("""
                class Mean:
                    _estimator_type = "regressor"
                    def fit(self, X, y): self.mean = sum(y) / len(y)
                    def predict(self, X): return [self.mean + X[0][0]]
                """);
        assertThat(learner.regresses()).isTrue();
        assertThat(scores(learner.fit(EXAMPLES), 1)).containsExactly(1.5, 1, 1.5);
    }

    @Test
    void theSeedDecidesWhatIsRandom() throws Exception {
        Path file = Files.writeString(
                folder.resolve("dice.py"),
                plus("    def predict_proba(self, X): return [[random.random(), 0]];;import random"));
        double[] first = scores(create(Settings.of("file", file)).fit(EXAMPLES), 0);
        assertThat(scores(create(Settings.of("file", file)).fit(EXAMPLES), 0)).isEqualTo(first);
        assertThat(scores(create(Settings.of("file", file, "seed", 2)).fit(EXAMPLES), 0))
                .isNotEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            def broken(:                              | mine.py, line 8: SyntaxError
            import no_such_module                     | mine.py, line 8: ModuleNotFoundError
            Nearest.fit = lambda *_: 1 / 0            | mine.py, line 8: ZeroDivisionError
            Nearest.fit = lambda *_: os._exit(3)      | the Python process of mine.py has ended
            Nearest.predict = lambda *_: [7]          | predict gave 7, which is none of the classes
            Nearest.predict_proba = lambda *_: [[1]]  | it gives 1 scores for 2 classes
            a, b = Nearest(), Nearest()               | it offers a and b
            del Nearest                               | it has no estimator
            """)
    void aMistakeIsRefusedInOneLine(String mistake, String reason) {
        assertThatThrownBy(() -> learner(plus(mistake)).fit(EXAMPLES))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("\n");
        assertThat(children()).isEmpty();
    }

    @Test
    void fitIsGivenWhatItNamesAndTheWindowIfThatIsAskedFor() throws Exception {
        Path file = Files.writeString(folder.resolve("told.py"), """
                class Told:
                    def fit(self, X, y, sessions, labels, repetitions, rate):
                        assert X == [[[1, 2], [3, 4]], [[5, 6], [7, 8]], [[0, 0], [0, 0]]], X
                        assert (y, repetitions, sessions) == ([1, 1, 0], [0, 0, 1], [0, 0, 1])
                        assert (labels, rate) == (["rest", "closé"], 1000)
                    def predict_proba(self, X): return [X[0][1]]
                """);
        Settings settings = Settings.of("file", file, "window", true);
        Learner learner =
                python.create(Setup.of(Signal.of(2, 1000)).withWindow(2, 1).withSettings(settings));
        Model model = learner.fit(Examples.ofClasses(List.of("rest", "closé"))
                .add("closé", new double[] {1, 2, 3, 4}, new double[] {5, 6, 7, 8})
                .nextSession()
                .add("rest", new double[4])
                .build());

        double[] scores = new double[2];
        model.predictor().predict(new double[] {9, 9, 0.25, 0.75}, scores);
        assertThat(scores).containsExactly(0.25, 0.75);
        assertThat(python.readsWindow(settings)).isTrue();
        assertThat(learner.scaling()).isEqualTo(Scaling.NONE);
    }

    @Test
    void aSecondArgumentThatIsCalledLabelsStillGetsTheClasses() throws Exception {
        Learner learner = learner(NEAREST.replace("X, y", "X, labels"));
        assertThat(scores(learner.fit(EXAMPLES), 9)).containsExactly(0, 0, 1);
    }

    @Test
    void anUpdateIsPartialFitOnACopyUnlessItBringsANewClass() throws Exception {
        Learner learner = learner(plus("    def partial_fit(self, X, y, classes): self.known += zip(X, y)"));
        Model first = learner.fit(EXAMPLES);
        Examples later = Examples.ofClasses(EXAMPLES.outputs())
                .add("rest", new double[] {20})
                .build();

        Model updated = learner.update(first, later).orElseThrow();

        assertThat(scores(updated, 19)).containsExactly(1, 0, 0);
        assertThat(scores(updated, 9)).containsExactly(0, 0, 1);
        assertThat(scores(first, 19)).containsExactly(0, 0, 1);
        assertThat(learner.update(
                        updated,
                        Examples.ofClasses(EXAMPLES.outputs())
                                .add("unseen", new double[1])
                                .build()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "    def partial_fit(self, X, y): 1 / 0", "    partial_fit = fit;;    __reduce_ex__ = None"})
    void anEstimatorThatCannotBeUpdatedIsFittedOnEverything(String ending) throws Exception {
        Learner learner = learner(plus(ending));
        assertThat(learner.update(learner.fit(EXAMPLES), EXAMPLES)).isEmpty();
        assertThat(children()).hasSizeLessThanOrEqualTo(1);
    }

    private Feature feature(String source) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.py"), source.replace(";;", "\n"));
        return features.create(Setup.of(Signal.of(2, 1000)).withWindow(3, 1).withSettings(Settings.of("file", file)));
    }

    private static double[] values(Feature feature) {
        double[] values = new double[feature.names().size()];
        feature.extract(Window.of(new double[] {1, 2, 3}, new double[] {4, 5, 6}), values);
        return values;
    }

    @Test
    void aFeatureReturnsNumbersOrNamesThem() throws IOException {
        Feature sums = feature("def anything(window): return [sum(channel) for channel in window]");
        Feature named = feature("def extract(window, rate): return {'last': [c[-1] for c in window], 'rate': rate}");

        assertThat(sums.names()).containsExactly("mine_1", "mine_2");
        assertThat(values(sums)).containsExactly(6, 15);
        assertThat(named.names()).containsExactly("last_1", "last_2", "rate");
        assertThat(values(named)).containsExactly(3, 6, 1000);
    }

    @Test
    void aFeaturesInstancesShareAProcessAndANewOneReplacesOneThatDied() throws Exception {
        String source = "def extract(window): return window[0][0]";
        Feature first = feature(source);
        feature(source);
        assertThat(children()).hasSize(1);

        ProcessHandle child = children().get(0);
        child.destroyForcibly();
        child.onExit().join();

        assertThatThrownBy(() -> values(first)).hasMessageContaining("the Python process of mine.py has ended");
        assertThat(values(feature(source))).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 1                                                       | must define extract(window)
            def extract(window): return []                              | it gives no values
            def extract(window): return 1 / 0                           | mine.py, line 1: ZeroDivisionError
            def extract(window): return [0] * (1 + (window[1][2] == 6)) | 2 values for one window, and 1 for another
            """)
    void aFeaturesMistakeIsNamed(String source, String reason) {
        assertThatThrownBy(() -> values(feature(source))).hasMessageContaining(reason);
    }

    @Test
    void aMissingFileOrInterpreterIsNamed() throws IOException {
        Path file = folder.resolve("mine.py");
        assertThatThrownBy(() -> create(Settings.of("file", file))).hasMessage("there is no file " + file);
        Files.writeString(file, NEAREST);
        assertThatThrownBy(() -> create(Settings.of("file", file, "interpreter", folder.resolve("absent"))))
                .hasMessageContainingAll("cannot run", "absent");
    }

    @Test
    void aFitThatHangsDelaysNoPredictionAndEndsWhenInterrupted() throws Exception {
        Learner learner = learner(plus("if os.path.exists(__file__ + '.hang'):"
                + " Nearest.fit = lambda *_: (open(__file__ + '.begun', 'w'), time.sleep(600))"));
        Model inForce = learner.fit(EXAMPLES);
        Path begun = folder.resolve("mine.py.begun");
        Files.createFile(folder.resolve("mine.py.hang"));
        FutureTask<Model> fit = new FutureTask<>(() -> learner.fit(EXAMPLES));
        Thread fitting = new Thread(fit);
        fitting.start();
        do {
            assertThat(scores(inForce, 9)).containsExactly(0, 0, 1);
        } while (!Files.exists(begun) && !fit.isDone());
        assertThat(scores(inForce, 1)).containsExactly(1, 0, 0);

        fitting.interrupt();
        assertThatThrownBy(fit::get).hasCauseInstanceOf(InterruptedException.class);
        assertThat(children()).hasSize(1);
    }

    @Test
    void processesOfForgottenModelsDoNotPileUpAndNoneOutlivesItsLearner() throws Exception {
        Learner learner = learner(NEAREST);
        Model kept = learner.fit(EXAMPLES);
        for (int i = 0; i < 3; i++) learner.fit(EXAMPLES);
        assertThat(children()).hasSize(2);
        assertThat(scores(kept, 9)).containsExactly(0, 0, 1);

        learner.close();
        assertThat(children()).isEmpty();
        assertThatThrownBy(() -> scores(kept, 9)).hasMessageContaining("has ended");
    }
}
