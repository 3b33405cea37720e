package sinew.recording.day;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Signal;
import sinew.api.Touch;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.State;
import sinew.core.calibration.Adjustments;
import sinew.core.calibration.CalibrationSet;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Step;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.SavedModel;
import sinew.recording.file.RecordingWriter;
import sinew.recording.file.Snapshot;

/** Writes a recording of whatever a test says happened, with a decision at each of ten samples a second. */
final class Scripted {
    private static final Signal SIGNAL = Signal.of(2, 10);
    private static final List<String> LABELS = List.of("rest", "close", "open", "bend");

    final RecordingWriter writer;
    private final OutputStream out;
    private Positions joints;
    private Optional<Positions> placed = Optional.empty();

    Scripted(Path file, Instant began, long firstSample, Positions joints) throws IOException {
        this.joints = joints;
        out = Files.newOutputStream(file);
        writer = new RecordingWriter(out, began, SIGNAL, firstSample);
        without(Set.of());
    }

    /** A swap to a pipeline that leaves these channels out. */
    Scripted without(Set<Integer> silenced) throws IOException {
        PipelineSpec spec = PipelineSpec.of(Map.of("filter", "a", "features", "a", "learner", "a", "controller", "a"));
        SavedModel model =
                new SavedModel(SIGNAL, spec, List.of(), CalibrationSet.EMPTY, Adjustments.PLAIN, Optional.empty());
        long at = writer.position();
        writer.pipeline(new Snapshot(
                at,
                at,
                "test",
                "a",
                SIGNAL,
                ChannelSelection.ALL,
                silenced,
                false,
                List.of(),
                joints.byId(),
                "power",
                model,
                Optional.empty(),
                Optional.empty()));
        return this;
    }

    Scripted rest(double seconds) throws IOException {
        return hold(Cause.NONE, seconds);
    }

    Scripted hold(Cause cause, double seconds) throws IOException {
        for (int i = 0; i < Math.round(10 * seconds); i++) step("rest", cause);
        return this;
    }

    /** Moves a joint by 0.1 at each of so many steps, downwards if they are negative. */
    Scripted move(String label, String joint, int steps) throws IOException {
        for (int i = 0; i < Math.abs(steps); i++) {
            set(joint, joints.position(joint).orElseThrow() + 0.1 * Integer.signum(steps));
            step(label, Cause.NONE);
        }
        return this;
    }

    /** A physical hand is found there. */
    Scripted place(double hand) {
        set("hand", hand);
        placed = Optional.of(joints);
        return this;
    }

    private void set(String joint, double position) {
        Positions before = joints;
        joints = Positions.of(before.limb(), axis -> axis.id().equals(joint) ? position : before.position(axis));
    }

    private void step(String label, Cause cause) throws IOException {
        writer.frame(new double[] {1, 2});
        boolean active = cause == Cause.NONE;
        Decision decision = new Decision(
                writer.position(),
                active ? State.ACTIVE : State.HOLD,
                active ? label : "",
                1,
                "a",
                joints.pose(),
                "power",
                LABELS,
                new double[0],
                active ? LABELS.indexOf(label) : -1,
                1);
        writer.step(new Step(decision, new Movement("", 0), joints, Touch.NONE, Conditions.FREE, cause, placed, 0));
        placed = Optional.empty();
    }

    /** Finishes the file, and goes on in the next piece. */
    Scripted next(Path file) throws IOException {
        finish();
        return new Scripted(file, writer.clockTime(), writer.position(), joints);
    }

    void finish() throws IOException {
        writer.finish();
        out.close();
    }

    static Positions neutral() {
        return Limb.DEFAULT.neutral();
    }
}
