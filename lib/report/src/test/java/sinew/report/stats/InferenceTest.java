package sinew.report.stats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import sinew.report.Comparisons;
import sinew.report.Comparisons.Pair;
import sinew.report.Quantity;
import sinew.report.stats.Scores.Point;

/** The cases and their expected values come from {@code scipy_cases.py}, among the resources. */
class InferenceTest {
    private static <T> void assertCases(String kind, Class<T> input, Function<T, double[]> test) throws IOException {
        Gson gson = new Gson();
        try (InputStream in = Objects.requireNonNull(InferenceTest.class.getResourceAsStream("scipy-cases.json"))) {
            assertThat(JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonArray().asList().stream()
                            .map(JsonElement::getAsJsonObject)
                            .filter(one -> one.has(kind)))
                    .isNotEmpty()
                    .allSatisfy(one -> assertClose(
                            test.apply(gson.fromJson(one.get(kind), input)),
                            gson.fromJson(one.get("gives"), double[].class)));
        }
    }

    private static void assertClose(double[] actual, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            if (Double.isNaN(expected[i])) assertThat(actual[i]).isNaN();
            else if (Double.isInfinite(expected[i])) assertThat(actual[i]).isEqualTo(expected[i]);
            else assertThat(actual[i]).isCloseTo(expected[i], within(1e-15 + 1e-8 * Math.abs(expected[i])));
        }
    }

    @Test
    void pairedTestsEqualSciPyWithTiesZerosFewPairsAndConstantDifferences() throws IOException {
        assertCases("paired", double[].class, differences -> {
            PairedTest test = PairedTest.of(differences);
            return new double[] {test.low(), test.high(), test.p(), test.rankP(), test.effect()};
        });
    }

    @Test
    void theOneWayAnovaEqualsSciPy() throws IOException {
        assertCases("oneWay", double[][].class, groups -> {
            Anova anova = Anova.oneWay(List.of(groups));
            return new double[] {anova.f(), anova.p()};
        });
    }

    @Test
    void theRepeatedMeasuresAnovaEqualsALinearModel() throws IOException {
        assertCases("repeated", double[][].class, conditions -> {
            Anova anova = Anova.repeated(List.of(conditions));
            return new double[] {anova.f(), anova.p(), anova.effect()};
        });
    }

    @Test
    void roundingErrorBreaksNoTieAndMakesNoDifference() {
        assertThat(PairedTest.of(new double[] {0.3 - 0.2, 0.1 - 0.2, 0.5, 0.1 + 0.2 - 0.3})
                        .rankP())
                .isEqualTo(PairedTest.of(new double[] {1, -1, 5, 0}).rankP());
        assertThat(PairedTest.of(new double[] {0.3 - 0.2, 0.1, 0.8 - 0.7}).constant())
                .isTrue();
        assertThat(PairedTest.of(new double[0]).rankP()).isNaN();
    }

    @Test
    void correctionsKeepTheOrderAndDoNotCountAMissingTest() {
        double[] p = {0.04, 0.01, 0.03, Double.NaN, 0.6};
        assertClose(Correction.HOLM.apply(p), 0.09, 0.04, 0.09, Double.NaN, 0.6);
        assertClose(Correction.BONFERRONI.apply(p), 0.16, 0.04, 0.12, Double.NaN, 1);
    }

    @Test
    void theAnovaOfTwoMethodsIsTheirTTestWhateverTheOrderAndGaps() {
        List<Point> all = new ArrayList<>(List.of(new Point("s0", "extra", "new", "", 0)));
        for (int s = 0; s < 4; s++) all.add(new Point("s" + s, "1", "new", "", 60 + s * s));
        for (int s = 3; s >= 0; s--) all.add(new Point("s" + s, "1", "old", "", 58 + s));
        Comparisons comparisons = new Comparisons(Quantity.BALANCED_ACCURACY, new Scores(all));
        assertThat(comparisons.anova().p())
                .isCloseTo(comparisons.test(new Pair("new", "old")).p(), within(1e-12));
        assertThat(comparisons.anovaSentence()).contains("F(1, 3) = 8.00, p = 0.066, partial η² = 0.73");
    }

    @Test
    void aReportDoesNotPassOffAConstantDifferenceAsCertain() {
        Comparisons comparisons = new Comparisons(
                Quantity.BALANCED_ACCURACY,
                new Scores(List.of(
                        new Point("a", "1", "old", "", 80), new Point("a", "1", "new", "", 90),
                        new Point("b", "1", "old", "", 70), new Point("b", "1", "new", "", 80))));
        assertThat(comparisons.sentence(new Pair("new", "old"))).endsWith("which these data cannot test.");
        assertThat(comparisons.table("tests", comparisons.everyPair()).caption())
                .contains("means nothing");
    }
}
