package sinew.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import sinew.core.control.Decider;
import sinew.core.control.StepSlot;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.live.bench.StepRig;

/** One whole step of each preset: its frames into the ring, then the loop's feed, decide and commit. */
@State(Scope.Thread)
public class Steps {
    @Param({
        "delta/64/2000",
        "cross-session/8/1000",
        "direct/16/200",
        "stepwise/16/200",
        "atdm/8/1000",
        "forest/12/2000",
        "armband/8/200",
        "armband/8/1000",
        "grid/64/2000",
        "delta/256/4000",
        "grid/256/4000"
    })
    public String preset = "";

    private StepRig rig;

    @Setup
    public void calibrate() throws IOException, InterruptedException {
        BoundPipeline bound = BoundPipeline.parse(preset, Map.of());
        Trainer trainer = new Trainer(bound.stages());
        Fit fit = trainer.fit(List.of(bound.calibration()));
        rig = new StepRig(
                trainer, Decider.frozen(bound.stages(), fit), bound.wearer().perform(0.25));
    }

    @Benchmark
    public StepSlot step() {
        return rig.step();
    }

    /** A hold costs less than a decision, and must not be what was timed. */
    @TearDown
    public void requireDecisionsWithoutAllocation() throws IOException {
        NoAllocation.require(preset, 1000, rig::step);
        if (rig.step().toStep().decision().label().isEmpty()) throw new IllegalStateException(preset + " holds");
    }
}
