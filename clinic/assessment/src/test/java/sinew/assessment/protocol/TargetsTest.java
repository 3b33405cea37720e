package sinew.assessment.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.device.Cue;
import sinew.assessment.control.ControlRange;
import sinew.assessment.control.Span;
import sinew.core.calibration.Adjustments;

class TargetsTest {
    private static final ControlRange FULL =
            velocity(Adjustments.PLAIN, "close", "open", "flex", "extend", "pronate", "supinate");

    private static ControlRange velocity(Adjustments adjustments, String... labels) {
        return new ControlRange(List.of(labels), adjustments, 0.2, Optional.empty());
    }

    private static TrialSequence<?> plan(Procedure procedure, ControlRange control, Object... settings) {
        return procedure.plan(new RoundSettings(procedure.protocol().description(), Settings.of(settings), 1), control);
    }

    private static List<Cue.Target> targets(TrialSequence<?> course, int count) {
        return Stream.generate(() -> (Cue.Target) course.next(Pose.NEUTRAL).cue())
                .limit(count)
                .toList();
    }

    @Test
    void tacTargetsAreTheGridOfFourByFiveBySevenButForWhereTheHandIs() {
        TrialSequence<?> course = plan(new Tac(), FULL);
        List<Cue.Target> targets = targets(course, 139);

        assertThat(course.length()).isEqualTo(21);
        assertThat(targets).extracting(Cue.Target::pose).doesNotHaveDuplicates().doesNotContain(Pose.NEUTRAL);
        assertThat(targets).extracting(target -> target.pose().hand()).containsOnly(0.0, 1 / 3.0, 2 / 3.0, 1.0);
        assertThat(targets).extracting(target -> target.pose().flexion()).containsOnly(0.0, 0.25, 0.5, 0.75, 1.0);
        assertThat(targets.stream().map(target -> target.pose().rotation()).distinct())
                .hasSize(7);
        assertThat(targets).extracting(Cue.Target::tolerance).containsOnly(new Pose(0.1, 0.083, 0.125));
    }

    @Test
    void theSeedFixesTheOrder() {
        List<Cue.Target> first = targets(plan(new Tac(), FULL, "seed", 7), 21);
        assertThat(targets(plan(new Tac(), FULL, "seed", 7), 21)).isEqualTo(first);
        assertThat(targets(plan(new Tac(), FULL, "seed", 8), 21)).isNotEqualTo(first);
    }

    @Test
    void aJointWithoutAWayBackIsLeftOutAndLimitsAreKept() {
        Adjustments adjustments =
                Adjustments.PLAIN.withMotion("fist", "close").withLimit(Joint.HAND, new Adjustments.Limit(0.25, 1, 2));
        TrialSequence<?> course = plan(new Tac(), velocity(adjustments, "rest", "fist", "open", "flex"));
        List<Cue.Target> targets = targets(course, 8);

        assertThat(targets).extracting(target -> target.pose().hand()).containsOnly(0.25, 0.5, 0.75, 1.0);
        assertThat(targets).extracting(Cue.Target::tolerance).containsOnly(new Pose(0.1, 1, 1));
        assertThat(String.join(" ", course.notes()))
                .contains("from 0.25 to 1", "flexion needs extend", "rotation needs supinate and pronate");
    }

    @Test
    void positionControlWidensOnlyThePapersTolerances() {
        ControlRange control = new ControlRange(
                List.of("rest", "flex"), Adjustments.PLAIN, 0.2, Optional.of(Map.of(Joint.FLEXION, new Span(0, 0.5))));

        assertThat(targets(plan(new Tac(), control), 6)).allSatisfy(target -> {
            assertThat(target.tolerance().flexion()).isBetween(0.12449, 0.12451);
            assertThat(target.pose().flexion()).isLessThan(0.5);
        });
        assertThat(targets(plan(new Tac(), control, "tolerance", 0.2), 1)
                        .get(0)
                        .tolerance()
                        .flexion())
                .isEqualTo(0.2);
    }

    @Test
    void whatIsMissingOrWrongIsNamed() {
        assertThatThrownBy(() -> plan(new Tac(), velocity(Adjustments.PLAIN, "rest", "close")))
                .hasMessageContaining("hand needs open");
        assertThatThrownBy(() -> plan(new Efficacy(), velocity(Adjustments.PLAIN, "rest", "wave")))
                .hasMessageContaining("map LABEL MOTION");
        assertThatThrownBy(() -> plan(new Tac(), FULL, "timeout", 2)).hasMessageStartingWith("dwell must be shorter");
        assertThatThrownBy(() -> plan(new Tac(), FULL, "tolerance", "0.1,x")).hasMessageStartingWith("tolerance must");
        assertThatThrownBy(() -> plan(new Tac(), FULL, "tolerance", 1).next(Pose.NEUTRAL))
                .hasMessageContaining("every target already");
        assertThatThrownBy(() -> plan(new Fitts(), FULL, "widths", 0.6)).hasMessageStartingWith("distances must");
        assertThatThrownBy(() -> plan(new MotionCompletion(), FULL, "labels", "wave"))
                .hasMessageContaining("among close");
    }
}
