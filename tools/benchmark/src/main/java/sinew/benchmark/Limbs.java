package sinew.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.api.AuxiliaryStream;
import sinew.core.calibration.Repetition;
import sinew.core.control.Decider;
import sinew.core.control.StepSlot;
import sinew.core.pipeline.Prostheses;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.live.bench.StepRig;

/** A whole step of the default pipeline on a Myo, with more and more of a larger prosthesis and a motion sensor. */
@State(Scope.Thread)
public class Limbs {
    private static final AuxiliaryStream IMU = AuxiliaryStream.imu("imu", 50);

    /** Three joints; twelve and a motion sensor; the same with the feature that reads it. */
    @Param({"plain", "joints+imu", "joints+imu+posture"})
    public String load = "";

    private StepRig rig;

    @Setup
    public void calibrate() throws IOException, InterruptedException {
        Map<String, String> options = new HashMap<>();
        if (load.contains("joints")) {
            options.put(
                    Prostheses.OPTION,
                    Prostheses.option(Prostheses.parse("arm").with("shoulder", "lower", "raise", 0)));
        }
        if (load.contains("posture")) options.put("features", "logcov+posture");
        BoundPipeline bound = BoundPipeline.parse("armband/8/200", options);
        Trainer trainer = new Trainer(bound.stages());
        Fit fit = trainer.fit(
                List.of(bound.calibration().stream().map(Limbs::withImu).toList()));
        rig = new StepRig(
                trainer,
                Decider.frozen(bound.stages(), fit),
                bound.wearer().perform(1),
                Optional.of(IMU).filter(any -> load.contains("imu")));
    }

    private static Repetition withImu(Repetition repetition) {
        double[] row = new double[IMU.channels().size()];
        Arrays.fill(row, 1);
        return repetition.withAuxiliary(
                AuxiliaryTable.of(List.of(IMU), Collections.nCopies(repetition.frames().length, row)));
    }

    @Benchmark
    public StepSlot step() {
        return rig.step();
    }

    /** Steps in which nothing moves cost less, and must not be all that was timed. */
    @TearDown
    public void requireMovementWithoutAllocation() throws IOException {
        NoAllocation.require(load, 1000, rig::step);
        long poses = Stream.generate(() -> rig.step().toStep().joints())
                .limit(200)
                .distinct()
                .count();
        if (poses < 20) throw new IllegalStateException(load + " hardly moves");
    }
}
