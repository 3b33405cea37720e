package sinew.core.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Phase;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.testing.ToyAmplifier;
import sinew.core.testing.ToyPlugins;

/** At 100 Hz, with windows of 10 frames every 5. */
class PhaseFinderTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> warnings = new ArrayList<>();

    /** A repetition of this cue in which the arm does these things for a second each. */
    private Repetition cued(String label, int trim, String... seconds) {
        double[][] frames = new double[100 * seconds.length][];
        for (int i = 0; i < frames.length; i++) frames[i] = ToyAmplifier.frame(seconds[i / 100], random);
        return Repetition.labelled(label, frames, 0, trim, String.join("-", seconds));
    }

    private Repetition rest() {
        return cued("rest", 0, "rest", "rest", "rest");
    }

    private List<Rows> find(Repetition... session) {
        Stages stages =
                Stages.bind(ToyPlugins.PIPELINE, ToyAmplifier.SIGNAL, new ToyPlugins().catalog::find, warnings::add);
        return PhaseFinder.find(stages, new RowCache(stages), List.of(session));
    }

    /** The frames at which the first and the last window of a phase end, to within a window. */
    private static void assertSpan(Rows rows, Phase phase, int first, int last) {
        IntSummaryStatistics ends = rows.rows().stream()
                .filter(row -> row.phase() == phase)
                .mapToInt(Rows.Row::end)
                .summaryStatistics();
        assertThat(ends.getMin()).as("the start of %s", phase).isBetween(first, first + 10);
        assertThat(ends.getMax()).as("the end of %s", phase).isBetween(last, last + 10);
    }

    @Test
    void findsTheContractionInsideItsCue() {
        Rows close = find(rest(), cued("close", 0, "rest", "close", "close", "rest", "rest"))
                .get(1);
        assertSpan(close, Phase.ONSET, 100, 145);
        assertSpan(close, Phase.HOLD, 150, 300);
        assertSpan(close, Phase.IDLE, 305, 370);
    }

    @Test
    void findsTheReleaseInTheRestThatFollows() {
        List<Rows> found =
                find(rest(), cued("close", 0, "close", "close"), cued("rest", 0, "close", "rest", "rest", "rest"));
        assertSpan(found.get(1), Phase.HOLD, 55, 200);
        assertSpan(found.get(2), Phase.IDLE, 105, 170);
        assertSpan(found.get(2), Phase.HOLD, 175, 400);
    }

    @Test
    void trimmedEdgesGiveOnsetAndReleaseButNoHold() {
        Rows close = find(rest(), cued("close", 175, "rest", "close", "close", "close", "rest"))
                .get(1);
        assertSpan(close, Phase.ONSET, 100, 145);
        assertSpan(close, Phase.HOLD, 180, 320);
        assertSpan(close, Phase.IDLE, 405, 470);
    }

    @Test
    void steadySignalIsAllHoldAndSoIsEverythingWithoutRest() {
        Repetition steady = cued("close", 0, "close", "close");
        assertSpan(find(steady, rest()).get(0), Phase.HOLD, 10, 200);
        assertSpan(find(cued("open", 0, "rest", "open", "open"), steady).get(0), Phase.HOLD, 10, 300);
    }

    @Test
    void aRestWithoutThatNameIsKnownByItsQuiet() {
        double[][] loud = cued("1", 0, "rest", "close", "close").frames();
        for (int i = 100; i < loud.length; i++) {
            for (int c = 0; c < loud[i].length; c++) loud[i][c] *= 3;
        }
        assertSpan(
                find(cued("0", 0, "rest"), Repetition.labelled("1", loud, 0, 0, "loud"))
                        .get(1),
                Phase.ONSET,
                100,
                145);
    }

    @Test
    void aRepetitionWithoutAContractionIsNamedAndLeftOut() {
        List<Rows> found = find(rest(), cued("close", 0, "close", "close"), cued("close", 0, "rest", "rest"));
        assertThat(found).extracting(Rows::label).containsExactly("rest", "close");
        assertThat(warnings).singleElement().asString().contains("rest-rest has no contraction", "'close'", "again");
    }
}
