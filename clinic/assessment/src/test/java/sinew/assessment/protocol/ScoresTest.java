package sinew.assessment.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Settings;
import sinew.assessment.control.ControlRange;
import sinew.assessment.trial.FittsTrial;
import sinew.assessment.trial.TacTrial;
import sinew.assessment.trial.Target;
import sinew.assessment.trial.TimedDecision;
import sinew.assessment.trial.Trial;
import sinew.core.calibration.Adjustments;

/** Each score against an example worked out on paper. */
class ScoresTest {
    private static final Positions START = new Positions(Limb.DEFAULT, 0, 0.5, 0.5);
    private static final Target TARGET =
            new Target(new Positions(Limb.DEFAULT, 0.6, 0.5, 0.9), new Positions(Limb.DEFAULT, 0.1, 0.1, 0.1));
    private static final List<Axis> JOINTS = Limb.DEFAULT.axes();

    /** Five seconds, one of dwell, and a rotation that needs 0.8 s for its 0.4 where the hand needs 0.3 s. */
    private static TacTrial tac(Positions... path) {
        return follow(new TacTrial(START, TARGET, 5, 1, JOINTS, new Positions(Limb.DEFAULT, 2, 2, 0.5)), path);
    }

    /** A pose every half second; the last one stays. */
    private static <T extends Trial> T follow(T trial, Positions... path) {
        for (int i = 0; !trial.isOver(); i++) {
            trial.observe(new TimedDecision(0.5 * (i + 1), path[Math.min(i, path.length - 1)], "", 0));
        }
        return trial;
    }

    private static Positions at(double hand, double rotation) {
        return new Positions(Limb.DEFAULT, hand, 0.5, rotation);
    }

    private static void assertScore(JsonElement json, String key, double expected) {
        assertThat(json.getAsJsonObject().get(key).getAsDouble()).as(key).isCloseTo(expected, within(1e-4));
    }

    @Test
    void aTacRoundOfOneSuccessAndOneFailure() {
        // Steps of 0.5, 0.3, 0.3 and 0.25: on target at 1 s, past it at 1.5 s, and back for good at 2 s.
        TacTrial success = tac(at(0.3, 0.9), at(0.6, 0.9), at(0.9, 0.9), at(0.65, 0.9));
        TacTrial failure = tac(at(0.6, 0.6));
        JsonObject scores = new JsonObject();
        Tac.score(stored(success, failure), JOINTS, scores);

        assertThat(success.completionTime()).isEqualTo(2);
        assertThat(failure.completionTime()).isNaN();
        assertScore(scores, "pathEfficiency", 0.72111 / 1.35);
        assertScore(scores, "timeEfficiency", 0.8 / 2);
        assertScore(scores, "errorRate", (5 + 30) / 6.0);
        assertScore(scores, "overshoots", 0.5);
        JsonObject joints = scores.getAsJsonObject("joints");
        assertScore(joints.get("hand"), "successRate", 1);
        assertScore(joints.get("hand"), "errorRate", 2.5);
        assertScore(joints.get("hand"), "pathEfficiency", 0.6 / 1.15);
        assertScore(joints.get("rotation"), "successRate", 0.5);
        assertScore(joints.get("rotation"), "errorRate", 15);
        assertScore(joints.get("rotation"), "pathEfficiency", 1);
        assertThat(joints.getAsJsonObject("flexion").get("pathEfficiency").isJsonNull())
                .as("flexion started on target")
                .isTrue();
    }

    @Test
    void theDwellMustEndByTheTimeOut() {
        Positions goal = TARGET.pose();
        assertThat(tac(START, START, START, START, START, START, START, goal).completionTime())
                .isEqualTo(4);
        assertThat(tac(START, START, START, START, START, START, START, START, goal)
                        .succeeded())
                .isFalse();
    }

    @Test
    void stoppingAtTheNearEdgeIsOnTargetAndNoMoreThanPerfect() {
        assertThat(tac(at(0.5, 0.8)).pathEfficiency()).isEqualTo(1);
    }

    @Test
    void aFittsRound() {
        // 0.7 into 0.1 is 3 bits, in 1.5 s over a path of 0.9 + 0.2; 0.3 into 0.1 is 2 bits, in 0.5 s and straight.
        FittsTrial far =
                follow(new FittsTrial(START, Axis.HAND, 0.7, 0.1, 5, 1), at(0.7, 0.5), at(0.9, 0.5), at(0.7, 0.5));
        FittsTrial near = follow(new FittsTrial(START, Axis.ROTATION, 0.2, 0.1, 5, 1), at(0, 0.2));
        FittsTrial missed = follow(new FittsTrial(START, Axis.HAND, 0.3, 0.1, 5, 1), at(0.3, 0.5), at(0.36, 0.5));
        JsonObject scores = new JsonObject();
        Fitts.score(stored(far, near, missed), scores);

        assertScore(scores, "throughput", (2 + 4) / 2.0);
        assertScore(scores, "pathEfficiency", (0.7 / 1.1 + 1) / 2);
        assertScore(scores, "overshoots", 2 / 3.0);
    }

    private static TrialTable stored(Trial... trials) {
        List<JsonObject> rows =
                Stream.generate(JsonObject::new).limit(trials.length).toList();
        for (int i = 0; i < trials.length; i++) TrialSequence.describe(trials[i], rows.get(i));
        return new TrialTable(rows);
    }

    private static TrialSequence gestures(Procedure procedure, Object... settings) {
        ControlRange control =
                new ControlRange(Limb.DEFAULT, List.of("rest", "close"), Adjustments.PLAIN, 0.2, Optional.empty());
        return procedure.plan(new RoundSettings(procedure.protocol().description(), Settings.of(settings), 1), control);
    }

    /** A letter every tenth of a second: c for close at speed 0.8, o for open at 0.4, and a dot for rest. */
    private static void decide(Trial trial, String letters) {
        for (int i = 0; i < letters.length(); i++) {
            assertThat(trial.isOver()).isFalse();
            double seconds = 0.1 * (i + 1);
            trial.observe(
                    switch (letters.charAt(i)) {
                        case 'c' -> new TimedDecision(seconds, START, "close", 0.8);
                        case 'o' -> new TimedDecision(seconds, START, "open", 0.4);
                        default -> new TimedDecision(seconds, START, "", 1);
                    });
        }
        assertThat(trial.isOver()).isTrue();
    }

    @Test
    void aRoundThatIsTakenUpAgainAsksAndScoresAsAnUnbrokenOne() {
        ControlRange control = new ControlRange(
                Limb.DEFAULT,
                List.of("rest", "close", "open", "flex", "extend"),
                Adjustments.PLAIN,
                0.2,
                Optional.empty());
        for (Procedure procedure : Procedure.all()) {
            RoundSettings values = new RoundSettings(procedure.protocol().description(), Settings.NONE, 7);
            TrialSequence unbroken = procedure.plan(values, control);
            take(unbroken, 0, 12);
            TrialSequence first = procedure.plan(values, control);
            take(first, 0, 5);
            TrialSequence second = procedure.plan(values, control);
            second.restore(JsonParser.parseString(first.trials().toString()).getAsJsonArray(), START);
            take(second, 5, 12);

            assertThat(second.trials())
                    .hasSize(12)
                    .hasToString(unbroken.trials().toString());
            assertThat(second.scores()).isEqualTo(unbroken.scores());
        }
    }

    /** The hand starts each trial somewhere else, and the wearer closes it ever faster. */
    private static void take(TrialSequence course, int from, int to) {
        for (int i = from; i < to; i++) {
            Positions start = at(i % 4 / 3.0, 0.5);
            Trial trial = course.next(start);
            for (int step = 1; !trial.isOver(); step++) {
                trial.observe(new TimedDecision(0.1 * step, start, "close", (i + 1) / 12.0));
            }
        }
    }

    @Test
    void aMotionRound() {
        TrialSequence course = gestures(new MotionCompletion(), "decisions", 3, "timeout", 1);
        // The clock starts a window before the decision at 0.3 s. Selected at 0.4 s and completed at 0.8 s.
        decide(course.next(START), "..oc.occ");
        decide(course.next(START), "c.........");
        decide(course.next(START), "..........");

        assertScore(course.scores(), "completionRate", 1 / 3.0);
        assertScore(course.scores(), "selectionTime", (0.3 + 0.2) / 2);
        assertScore(course.scores(), "completionTime", 0.7);
        assertScore(course.scores(), "accuracy", 3 / 6.0);
    }

    @Test
    void anEfficacyRound() {
        TrialSequence course = gestures(new Efficacy(), "reaction", 0.2, "seconds", 0.5);
        decide(course.next(START), "ooccco.");
        decide(course.next(START), "cccooo.");

        assertScore(course.trials().get(0), "efficacy", 100 * 2.4 / 2.8);
        assertScore(course.scores(), "efficacy", 100 * 3.2 / 4.8);
        assertScore(course.scores(), "accuracy", 0.4);
        assertScore(course.scores(), "completionRate", 0.5);
    }

    @Test
    void whatIsNotAvailableIsNull() {
        TrialSequence course = gestures(new Efficacy(), "reaction", 0, "seconds", 0.2);
        assertThat(course.scores().asMap().values()).allMatch(JsonElement::isJsonNull);
        decide(course.next(START), "..");
        assertThat(course.scores().toString())
                .isEqualTo("{\"completionRate\":0,\"completionTime\":null,\"efficacy\":null,\"accuracy\":0}");
    }
}
