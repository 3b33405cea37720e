package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.training.Fit;
import sinew.core.training.RowCache;
import sinew.core.training.Trainer;
import sinew.dataset.Selection;
import sinew.evaluation.score.ComparedResults;
import sinew.evaluation.score.DetailedResult;
import sinew.evaluation.score.Metric;
import sinew.evaluation.score.Result;
import sinew.evaluation.score.Results;
import sinew.evaluation.score.ResultsReport;
import sinew.evaluation.score.ResultsTable;
import sinew.evaluation.score.WindowResultCsv;
import sinew.evaluation.stream.Headings;
import sinew.evaluation.work.Progress;
import sinew.evaluation.work.Workers;

/** Several pipelines at once, saved models, and the strategy pooled. */
class ComparisonTest {
    private final Bench bench = new Bench();
    private final Random random = new Random(1);

    private static CrossSession protocol(String strategies, int base) {
        return new CrossSession(Selection.parse("1"), Selection.parse("2"), Strategy.parseList(strategies), base, 1);
    }

    private Repetition noise(String label, String origin) {
        double[][] frames = new double[300][];
        Arrays.setAll(frames, i -> new double[] {(label.equals("a") ? 1 : 1.5) * (0.5 + random.nextGaussian())});
        return Repetition.labelled(label, frames, 100, 0, origin);
    }

    private void noisy(String... sessions) {
        for (String session : sessions) {
            for (String part : List.of("a/1", "b/1", "a/2", "b/2")) {
                bench.add(session + "/" + part, noise(part.substring(0, 1), session + "/" + part));
            }
        }
    }

    /** Each pipeline is its changes to the usual one, joined by commas, and is named so. */
    private Map<String, Results> compare(
            Protocol protocol, BiConsumer<String, DetailedResult> listener, String... pipelines)
            throws InterruptedException {
        List<Stages> stages = Stream.of(pipelines)
                .map(one -> bench.bind(Bench.spec(one.split(",", -1))))
                .toList();
        List<RowCache> rows = RowCache.sharedBy(stages);
        Map<String, Scorer> scorers = new LinkedHashMap<>();
        for (int i = 0; i < pipelines.length; i++)
            scorers.put(pipelines[i], new Scorer(new Trainer(stages.get(i), rows.get(i))));
        try (Workers workers = new Workers(2, Progress.SILENT)) {
            return new Evaluation(protocol, scorers, workers).ofEach(bench, listener);
        }
    }

    private List<String> decisions(String of, String... pipelines) throws InterruptedException {
        List<String> decisions = new ArrayList<>();
        compare(
                protocol("frozen,today", 1),
                (name, scored) -> {
                    if (name.equals(of))
                        scored.windowResults().forEach(one -> decisions.add(one.predicted() + one.confidence()));
                },
                pipelines);
        return decisions;
    }

    @Test
    void eachPipelineDecidesInCompanyAsItDoesAlone() throws InterruptedException {
        noisy("s/1", "s/2", "t/1", "t/2");
        String[] pipelines = {
            "features last",
            "features rms",
            "features rms+last,learner ridge",
            "features rms,thin 2",
            "features last,thin 2",
            "filter envelope:cutoff=5",
            "features rms,window 200",
            "features rms,step 100"
        };
        List<List<String>> all = new ArrayList<>();
        for (String one : pipelines) {
            all.add(decisions(one, one));
            assertThat(decisions(one, pipelines)).as(one).isNotEmpty().isEqualTo(all.get(all.size() - 1));
        }
        assertThat(all).doesNotHaveDuplicates();
    }

    @Test
    void aFeatureIsExtractedOnceForAllWhoUseIt() throws InterruptedException {
        AtomicInteger extracted = new AtomicInteger();
        bench.install(Kind.FEATURES, "counted", new FeatureFactory() {
            @Override
            public Feature create(Setup setup) {
                return new Feature() {
                    @Override
                    public List<String> names() {
                        return List.of("counted");
                    }

                    @Override
                    public void extract(Window window, double[] out) {
                        extracted.incrementAndGet();
                        out[0] = window.frame(0)[0];
                    }
                };
            }
        });
        bench.day("s/1", 1, 11, 2, 12);
        compare(
                protocol("today", 1),
                (name, scored) -> {},
                "features counted",
                "features counted,learner ridge",
                "features rms+counted");
        assertThat(extracted).hasValue(4);
    }

    /** Of ten windows of each label, the pipeline gets so many right in each subject. */
    private static Results scoring(String strategy, int... right) throws InterruptedException {
        Bench bench = new Bench();
        for (int s = 0; s < right.length; s++) {
            int hits = right[s];
            double[] a = new double[10];
            double[] b = new double[10];
            Arrays.setAll(a, i -> i < hits ? 0 : 10);
            Arrays.setAll(b, i -> 10 - a[i]);
            bench.add(s + "/1/a/1", 0)
                    .add(s + "/1/b/1", 10)
                    .add(s + "/1/a/2", a)
                    .add(s + "/1/b/2", b);
        }
        return bench.evaluate(protocol(strategy, 1));
    }

    /** The expected values are SciPy's, and Holm's correction for the three pairs under each of two strategies. */
    @Test
    void pipelinesAreTestedBySubjectAndCorrectedForEveryTest() throws InterruptedException {
        Map<String, Results> byName = new LinkedHashMap<>();
        byName.put("old", scoring("frozen,today", 5, 6, 4, 7, 5, 6));
        byName.put("<new>", scoring("frozen,today", 8, 8, 8, 10, 7, 10));
        byName.put("other", scoring("frozen,today", 6, 5, 4, 9, 4, 6));
        ComparedResults compared = new ComparedResults(byName);
        JsonObject json = compared.json();
        JsonObject test = json.getAsJsonArray("tests").get(0).getAsJsonObject();
        assertThat(json.getAsJsonArray("tests")).hasSize(6);
        assertThat(Stream.of("a", "b", "strategy", "n").map(key -> test.get(key).getAsString()))
                .containsExactly("<new>", "old", "frozen", "6");
        assertThat(Stream.of("difference", "effectSize", "uncorrectedP", "p", "uncorrectedWilcoxonP")
                        .mapToDouble(key -> test.get(key).getAsDouble())
                        .toArray())
                .containsExactly(
                        new double[] {0.3, 3.354101966, 0.00043497743, 6 * 0.00043497743, 0.03125}, within(1e-8));
        assertThat(json.getAsJsonObject("comparisons")
                        .getAsJsonObject("old")
                        .getAsJsonObject("today")
                        .get("balancedAccuracy")
                        .getAsDouble())
                .isCloseTo(0.55, within(1e-12));
        assertThat(compared.text()).contains("55.0 ± 10.5", "85.0 ± 12.2");
        assertThat(compared.report(Set.of(), new JsonObject()).html())
                .contains(
                        "&lt;new&gt; has the highest balanced accuracy, 85.0 %",
                        "set it apart from old, other at p", "analysis of variance")
                .doesNotContain("<new>");
    }

    @Test
    void aComparisonThatWouldLeakIsRefusedAndPredictionsNameTheirPipeline() throws InterruptedException {
        bench.day("s/1", 1, 11, 2, 12);
        Protocol leaking =
                new CrossSession(Selection.parse("1,2"), Selection.parse("2"), List.of(Strategy.TODAY), 1, 1);
        StringWriter csv = new StringWriter();
        assertThatThrownBy(() -> compare(leaking, new WindowResultCsv(csv), "features last", "features rms"))
                .hasMessageContaining("both learnt from and scored");
        compare(protocol("today", 1), new WindowResultCsv(csv), "features last", "features rms");
        assertThat(csv.toString().lines().map(line -> line.replaceAll(".*,", "")))
                .containsExactly("comparison", "features last", "features last", "features rms", "features rms");
    }

    @Test
    void pooledLearnsFromTheOthersAndThenFromTheScoredSessionsCalibration() throws InterruptedException {
        bench.day("s/1", 1, 11, 1.5, 11.5).day("s/2", 2, 12, 2.5, 12.5);
        assertThatThrownBy(() -> bench.evaluate(protocol("pooled", 1))).hasMessageContaining("at least two");
        bench.day("t/1", 3, 13, 3.5, 13.5);
        assertThat(bench.evaluate(protocol("pooled", 1)).all())
                .extracting(one -> one.subject() + one.session())
                .containsExactly("s2", "t1");
        assertThat(bench.learner.fits)
                .containsExactly(
                        List.of(3., 13.),
                        List.of(3., 13., 2., 12.),
                        List.of(1., 11., 2., 12.),
                        List.of(1., 11., 2., 12., 3., 13.));
    }

    private Results scoreSaved(String strategies, Repetition... learnt) throws InterruptedException {
        try (Trainer trainer = new Trainer(bench.bind(Bench.spec()));
                Workers workers = new Workers(1, Progress.SILENT)) {
            Fit fit = trainer.fit(List.of(List.of(learnt)));
            Scorer scorer = new Scorer(
                    trainer, false, Optional.empty(), Optional.of(new SavedStart("m.sinew", fit, Adjustments.PLAIN)));
            return new Evaluation(protocol(strategies, 0), scorer, workers).of(bench);
        }
    }

    private static Repetition level(String label, double value) {
        double[][] frames = new double[50][];
        Arrays.fill(frames, new double[] {value});
        return Repetition.labelled(label, frames, 0, 0, label);
    }

    @Test
    void aSavedModelTakesThePlaceOfTheBase() throws InterruptedException {
        bench.day("s/1", 1, 11, 1.5, 11.5).day("s/2", 2, 12, 2.5, 12.5);
        Results results = scoreSaved("frozen,cumulative", level("a", 10), level("b", 0));
        assertThat(results.ofStrategy("frozen").all())
                .extracting(Result::session)
                .containsExactly("1", "2");
        assertThat(results.ofStrategy("frozen").mean(Metric.ACCURACY)).hasValue(0);
        assertThat(bench.learner.fits)
                .containsExactly(List.of(10., 0.), List.of(10., 0., 1., 11.), List.of(10., 0., 1., 11., 2., 12.));
        assertThatThrownBy(() -> scoreSaved("frozen", level("x", 0), level("y", 1)))
                .hasMessageContaining("--names");
    }

    @Test
    void aSavedModelIsNotScoredOnWhatItLearntHoweverThatWasNamedOrCut() throws InterruptedException {
        noisy("s/1");
        double[][] tested = bench.segments("s", "1", 0).get(3).repetition().frames();
        Repetition renamed = Repetition.labelled("b", Arrays.copyOfRange(tested, 207, 270), 0, 0, "elsewhere.csv");
        assertThatThrownBy(() -> scoreSaved("frozen", noise("a", "a"), renamed))
                .hasMessageContaining("m.sinew has learnt from s/1/b/2");
        assertThat(scoreSaved("frozen", noise("a", "a"), noise("b", "s/1/b/2")).all())
                .hasSize(1);
    }

    @Test
    void noTwoColumnsShareAHeading() throws InterruptedException {
        bench.day("s/1", 1, 11, 2, 12).day("s/2", 1, 11, 2, 12).day("t/1", 1, 11, 2, 12);
        Results results = bench.evaluate(new LeaveOneOut(LeaveOneOut.Split.SUBJECT));
        assertThat(ResultsTable.of(results).lines()).contains("subject  subject left out");
        assertThat(ResultsReport.of(results, Set.of(), new JsonObject())
                        .json()
                        .getAsJsonObject("tables")
                        .asMap()
                        .values())
                .allSatisfy(table -> assertThat(table.getAsJsonObject().getAsJsonArray("columns"))
                        .doesNotHaveDuplicates());
        assertThat(Headings.distinct(List.of("file", "x", "file", "file")))
                .containsExactly("file", "x", "file.2", "file.3");
    }
}
