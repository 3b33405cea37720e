package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final String DAYS = "sub{subject}.zip/day{session}/D{session}M{label}T{repetition}.csv";
    private static final String MARKUP = "<b>x</b>";

    @TempDir
    Path folder;

    private Sinew sinew;

    @BeforeEach
    void createHome() {
        sinew = new Sinew(folder);
    }

    private static String[] arguments(String command, String pattern, String options) {
        return Stream.of(command.split(" "), new String[] {pattern, "--rate", "200", "--json"}, options.split(" "))
                .flatMap(Stream::of)
                .toArray(String[]::new);
    }

    private Result onKanoga(String command, String options) throws Exception {
        return sinew.run(arguments(command, Sinew.kanoga(DAYS), options + " --report report.html"));
    }

    private String page() throws IOException {
        return Files.readString(sinew.file("report.html"));
    }

    private static JsonObject member(Result result, String name) {
        return result.json().getAsJsonObject().getAsJsonObject(name);
    }

    private static double summary(Result result, String method) {
        return member(result, "summary")
                .getAsJsonObject(method)
                .get("balancedAccuracy")
                .getAsDouble();
    }

    /** The balanced accuracy by session, in the results that have all these members. */
    private static Map<String, Double> bySession(Result result, Map<String, String> wanted) {
        return result.json().getAsJsonObject().getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> wanted.keySet().stream()
                        .allMatch(key -> row.get(key).getAsString().equals(wanted.get(key))))
                .collect(Collectors.toMap(
                        row -> row.get("session").getAsString(),
                        row -> row.get("balancedAccuracy").getAsDouble()));
    }

    @Test
    void deltaAgreesWithEvaluateOnTheRecordedOrderAndOnTheSameDaysInAnother() throws Exception {
        String options = "--subjects 1 --sessions 1-4 --labels 1-8 --learner rf-rlsc:gamma=1,lambda=0.01,size=100";
        Result study = onKanoga("study delta", options);
        Result evaluation = onKanoga("evaluate", options + " --method delta --calibrate 1,2 --test 3,4");
        assertThat(page())
                .contains("<svg", "cumulative − frozen", "rf-rlsc:gamma=1")
                .doesNotContain("<script");
        Map.of("frozen", "Batch RF-RLSC", "cumulative", "Incremental RF-RLSC").forEach((strategy, method) -> {
            Map<String, Double> studied = bySession(study, Map.of("part", "recorded order", "method", method));
            assertThat(bySession(evaluation, Map.of("strategy", strategy)))
                    .hasSize(3)
                    .allSatisfy(
                            (session, score) -> assertThat(studied.get(session)).isCloseTo(score, within(1e-5)));
        });
        // An exact update makes the last day's model the same whichever order the others came in.
        Map<String, Double> last =
                bySession(study, Map.of("part", "other orders", "method", "Incremental RF-RLSC", "at", "4"));
        assertThat(last.get("4"))
                .isCloseTo(
                        bySession(evaluation, Map.of("strategy", "cumulative")).get("4"), within(1e-5));
    }

    @Test
    void deltaChoosesItsHyperparametersWithoutTheTestRepetitions() throws Exception {
        String[] arguments = arguments("study delta", "{session}_{label}_{repetition}.csv", "--orders 1 --grid 2");
        writeNoise(List.of(1, 2, 3), 0);
        Result clean = sinew.run(arguments);
        writeNoise(List.of(3), 1);
        Result swapped = sinew.run(arguments);
        assertThat(member(clean, "summary").keySet())
                .contains("Incremental RLSC", "Batch kNN", "Batch LDA", "Batch MLP", "Batch forest", "Batch RF-SVM");
        assertThat(summary(clean, "Incremental RF-RLSC")).isGreaterThan(0.7);
        assertThat(summary(swapped, "Incremental RF-RLSC")).isLessThan(0.3);
        assertThat(member(swapped, "figures").get("tuning"))
                .isNotNull()
                .isEqualTo(member(clean, "figures").get("tuning"));
        assertThat(member(swapped, "tables").get("hyperparameters"))
                .isNotNull()
                .isEqualTo(member(clean, "tables").get("hyperparameters"));
        assertThat(member(swapped, "figures").get("bySize"))
                .isEqualTo(member(clean, "figures").get("bySize"))
                .asString()
                .contains("RF-RLSC", "Exact kernel");
        assertThat(member(clean, "tables").get("times")).asString().contains("RF-RLSC", "RF-SVM", "MLP", "kNN", "LDA");
        assertThat(member(clean, "figures").get("kernelPcaWide"))
                .isNotNull()
                .isNotEqualTo(member(clean, "figures").get("kernelPca"));
    }

    /** Two sessions of three labels, each with its own loud channel, which {@code shift} moves on. */
    private void writeNoise(List<Integer> repetitions, int shift) throws IOException {
        Random random = new Random(shift);
        for (int file = 0; file < 6; file++) {
            for (int repetition : repetitions) {
                StringBuilder text = new StringBuilder();
                for (int value = 0; value < 3 * 150; value++) {
                    text.append(random.nextGaussian() * (value % 3 == (file + shift) % 3 ? 3 : 1));
                    text.append(value % 3 == 2 ? '\n' : ',');
                }
                Files.writeString(sinew.file(file / 3 + "_" + file % 3 + "_" + repetition + ".csv"), text);
            }
        }
    }

    @Test
    void crossSessionIsRefusedAtTheMyosRateAndRunsWithTheOptionsThatItNames() throws Exception {
        String options = "--subjects 1 --sessions 1-3 --labels 1-8";
        Result refusal = onKanoga("study cross-session", options).refused("cross-session", "subband", "200 Hz");
        assertThat(sinew.file("report.html")).doesNotExist();
        String remedy =
                refusal.err().substring(refusal.err().indexOf("--features")).strip();
        Result result = onKanoga("study cross-session", options + " " + remedy);
        assertThat(member(result, "summary").keySet()).containsExactly("frozen", "today", "updated", "cumulative");
        assertThat(summary(result, "updated")).isGreaterThan(Math.max(0.8, summary(result, "frozen")));
        assertThat(member(result, "figures").keySet()).contains("byTrials", "amountGrid", "densityBySession", "pca");
        assertThat(member(result, "figures").get("pca23")).asString().contains("Component 2", "Component 3");
        assertThat(List.of(result.err(), page())).allMatch(text -> text.contains("the baseline has 1 of 3 sessions"));
    }

    @Test
    void atdmAddsClassesAsARefitWouldAndKeepsLabelsAsText() throws Exception {
        Result result = onKanoga("study atdm", "--subjects 2 --sessions 1,2 --labels 1-8 --names 2=" + MARKUP);
        assertThat(summary(result, "Incremental"))
                .isEqualTo(summary(result, "Refit"))
                .isGreaterThan(0.9);
        assertThat(member(result, "figures").keySet()).contains("byClasses", "confusion8", "times");
        assertThat(List.of("features", "daviesBouldin"))
                .allSatisfy(id ->
                        assertThat(member(result, "tables").get(id)).asString().contains("ATDM", "Hudgins", "Wavelet"));
        assertThat(page()).contains("pooling=classes", "analysis of variance over sessions of one subject");
        assertThat(page()).contains("&lt;b&gt;x&lt;/b&gt;", "decide 0 of").doesNotContain(MARKUP);
    }

    @Test
    void forestShowsEveryTransferBesideTargetOnlyTheSameOnAnyNumberOfCores() throws Exception {
        String options = "--subjects 1,3 --sessions 1,2 --labels 1-5 --step 50 --thin 2 --learner forest:trees=10";
        Result result = onKanoga("study forest", options);
        assertThat(member(result, "summary").keySet())
                .containsExactly(
                        "Target only",
                        "Source only",
                        "SER",
                        "STRUT",
                        "MIX",
                        "SER + target",
                        "STRUT + target",
                        "MIX + target");
        assertThat(summary(result, "Target only")).isGreaterThan(Math.max(0.8, summary(result, "Source only")));
        assertThat(member(result, "figures").keySet()).contains("sessionsCurves", "subjectsCurves", "bothCurves");
        assertThat(member(result, "tables").get("gainFromOthers")).asString().contains("SER, with others − SER");
        String first = page();
        sinew.with("SINEW_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:ActiveProcessorCount=1");
        onKanoga("study forest", options).succeeded();
        assertThat(page()).isEqualTo(first);
    }

    @Test
    void forestLearnsFromTheGroupThatEachPartNames() throws Exception {
        writeNoise(List.of(1, 2), 0);
        for (String name : List.of("0_1", "0_2", "1_1", "1_2", "2_1", "2_2")) {
            // Subject 2 makes each label as the others make the next.
            String other = (name.charAt(0) - '0' + 1) % 3 + name.substring(1);
            Files.copy(sinew.file("0_" + other + ".csv"), sinew.file("2_" + name + ".csv"));
        }
        Result result = sinew.run(arguments(
                "study forest",
                "{subject}_{label}_{repetition}.csv",
                "--thin 2 --learner forest:trees=10 --group alike=0,1 --group odd=2"));
        Function<String, Double> sourceOnly =
                part -> bySession(result, Map.of("part", part, "subject", "1", "method", "Source only"))
                        .values()
                        .iterator()
                        .next();
        assertThat(sourceOnly.apply("from alike to alike")).isGreaterThan(0.8);
        assertThat(sourceOnly.apply("from odd to alike")).isLessThan(0.2);
        assertThat(sourceOnly.apply("from all groups to alike")).isBetween(0.2, 0.8);
    }

    @Test
    void aReportThatWouldReplaceAnInputIsRefused() throws Exception {
        writeNoise(List.of(1, 2), 0);
        String before = Files.readString(sinew.file("0_0_1.csv"));
        sinew.run(arguments("study atdm", "{session}_{label}_{repetition}.csv", "--report 0_0_1.csv"))
                .refused("one of the input files");
        assertThat(sinew.file("0_0_1.csv")).hasContent(before);
    }
}
