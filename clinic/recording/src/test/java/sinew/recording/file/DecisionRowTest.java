package sinew.recording.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.State;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Step;

class DecisionRowTest {
    private static final List<String> LABELS = List.of("rest", "close");

    private final DecisionRow recorded = DecisionRow.of(step("close", 0.5));

    @Test
    void theStoredCodesAreTheDocumentedOnes() {
        assertThat(DecisionRow.STATES).map(Enum::name).startsWith("UNCALIBRATED", "ACTIVE", "HOLD");
        assertThat(DecisionRow.CAUSES)
                .map(Enum::name)
                .startsWith("NONE", "USER", "FAULT", "ABSENT", "GAP", "STALE", "DOUBT", "ELECTRODES");
        assertThat(recorded.values()).containsExactly(200, 1, 1, 0.9, 0.5, 0.25, 0.75, 1, -1, 0, 0, 0, 0, 1);
    }

    @Test
    void numbersMustAgreeToAMillionth() {
        assertThat(recorded.difference(LABELS, step("close", 0.500_000_9))).isEmpty();
        assertThat(recorded.difference(LABELS, step("close", 0.500_002)))
                .contains("hand was recorded as 0.5 and replayed as 0.500002");
        assertThat(recorded.difference(LABELS, step("close", Double.NaN))).isPresent();
    }

    @Test
    void labelsAreComparedByTheirText() {
        assertThat(recorded.difference(List.of("rest", "open"), step("close", 0.5)))
                .contains("label was recorded as 'open' and replayed as 'close'");
    }

    private static Step step(String label, double hand) {
        Pose pose = new Pose(hand, 0.25, 0.75);
        return new Step(
                new Decision(200, State.ACTIVE, label, 0.9, "a", pose, "pinch", LABELS, new double[2], -1, 0),
                Movement.STILL,
                Positions.of(pose),
                Touch.NONE,
                Conditions.of(Cause.NONE, false, true),
                Cause.NONE,
                Optional.empty(),
                0);
    }
}
