package sinew.assessment.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Settings;
import sinew.assessment.control.ControlRange;
import sinew.assessment.control.Span;
import sinew.assessment.trial.Target;
import sinew.core.calibration.Adjustments;

class TargetsTest {
    private static final ControlRange FULL =
            velocity(Adjustments.PLAIN, "close", "open", "flex", "extend", "pronate", "supinate");

    private static ControlRange velocity(Adjustments adjustments, String... labels) {
        return new ControlRange(Limb.DEFAULT, List.of(labels), adjustments, 0.2, Optional.empty());
    }

    private static TrialSequence plan(Procedure procedure, ControlRange control, Object... settings) {
        return procedure.plan(new RoundSettings(procedure.protocol().description(), Settings.of(settings), 1), control);
    }

    private static List<Target> targets(TrialSequence course, int count) {
        return Stream.generate(
                        () -> course.next(Limb.DEFAULT.neutral()).target().orElseThrow())
                .limit(count)
                .toList();
    }

    @Test
    void tacTargetsAreTheGridOfFourByFiveBySevenButForWhereTheHandIs() {
        TrialSequence course = plan(new Tac(), FULL);
        List<Target> targets = targets(course, 139);

        assertThat(course.length()).isEqualTo(21);
        assertThat(targets).extracting(Target::pose).doesNotHaveDuplicates().doesNotContain(Limb.DEFAULT.neutral());
        assertThat(targets).extracting(target -> target.pose().pose().hand()).containsOnly(0.0, 1 / 3.0, 2 / 3.0, 1.0);
        assertThat(targets)
                .extracting(target -> target.pose().pose().flexion())
                .containsOnly(0.0, 0.25, 0.5, 0.75, 1.0);
        assertThat(targets.stream()
                        .map(target -> target.pose().pose().rotation())
                        .distinct())
                .hasSize(7);
        assertThat(targets).extracting(Target::tolerance).containsOnly(new Positions(Limb.DEFAULT, 0.1, 0.083, 0.125));
    }

    @Test
    void theSeedFixesTheOrder() {
        List<Target> first = targets(plan(new Tac(), FULL, "seed", 7), 21);
        assertThat(targets(plan(new Tac(), FULL, "seed", 7), 21)).isEqualTo(first);
        assertThat(targets(plan(new Tac(), FULL, "seed", 8), 21)).isNotEqualTo(first);
    }

    @Test
    void aJointWithoutAWayBackIsLeftOutAndLimitsAreKept() {
        Adjustments adjustments =
                Adjustments.PLAIN.withMotion("fist", "close").withLimit(Axis.HAND, new Adjustments.Limit(0.25, 1, 2));
        TrialSequence course = plan(new Tac(), velocity(adjustments, "rest", "fist", "open", "flex"));
        List<Target> targets = targets(course, 8);

        assertThat(targets).extracting(target -> target.pose().pose().hand()).containsOnly(0.25, 0.5, 0.75, 1.0);
        assertThat(targets).extracting(Target::tolerance).containsOnly(new Positions(Limb.DEFAULT, 0.1, 1, 1));
        assertThat(String.join(" ", course.notes()))
                .contains("from 0.25 to 1", "flexion needs extend", "rotation needs supinate and pronate");
    }

    @Test
    void positionControlWidensOnlyThePapersTolerances() {
        ControlRange control = new ControlRange(
                Limb.DEFAULT,
                List.of("rest", "flex"),
                Adjustments.PLAIN,
                0.2,
                Optional.of(Map.of(Axis.FLEXION, new Span(0, 0.5))));

        assertThat(targets(plan(new Tac(), control), 6)).allSatisfy(target -> {
            assertThat(target.tolerance().pose().flexion()).isBetween(0.12449, 0.12451);
            assertThat(target.pose().pose().flexion()).isLessThan(0.5);
        });
        assertThat(targets(plan(new Tac(), control, "tolerance", 0.2), 1)
                        .get(0)
                        .tolerance()
                        .pose()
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
        assertThatThrownBy(() -> plan(new Tac(), FULL, "tolerance", 1).next(Limb.DEFAULT.neutral()))
                .hasMessageContaining("every target already");
        assertThatThrownBy(() -> plan(new Fitts(), FULL, "widths", 0.6)).hasMessageStartingWith("distances must");
        assertThatThrownBy(() -> plan(new MotionCompletion(), FULL, "labels", "wave"))
                .hasMessageContaining("among close");
    }

    @Test
    void aFurtherJointWithBothMotionsGetsTargets() {
        Limb limb = Limb.DEFAULT.with("elbow", "straighten", "bend", 0.25).with("deviation", "radial", "ulnar", 0.5);
        ControlRange control = new ControlRange(
                limb, List.of("bend", "straighten", "ulnar"), Adjustments.PLAIN, 0.2, Optional.empty());
        TrialSequence course = plan(new Tac(), control);

        List<Target> targets = Stream.generate(
                        () -> course.next(limb.neutral()).target().orElseThrow())
                .limit(4)
                .toList();

        assertThat(targets)
                .map(target -> target.pose().position(limb.require("elbow")))
                .containsExactlyInAnyOrder(0.0, 0.5, 0.75, 1.0);
        assertThat(targets).map(Target::tolerance).containsOnly(new Positions(limb, 1, 1, 1, 0.1, 1));
        assertThat(course.notes()).anyMatch(note -> note.contains("deviation needs radial"));
    }
}
