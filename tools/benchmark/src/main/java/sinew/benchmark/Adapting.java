package sinew.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sinew.core.control.Decider;
import sinew.core.control.StepSlot;
import sinew.core.training.Trainer;
import sinew.live.bench.StepRig;

/** The learner {@code adaptive}, with its learning done on the timed thread. */
@State(Scope.Thread)
public class Adapting {
    private static final Map<String, String> ADAPTIVE = Map.of("learner", "adaptive");
    private static final int STEPS_IN_A_MINUTE = 1200;

    @Param({"armband/8/1000", "grid/64/2000"})
    public String preset = "";

    private StepRig rig;

    @Setup
    public void calibrate() throws IOException, InterruptedException {
        BoundPipeline bound = BoundPipeline.parse(preset, ADAPTIVE);
        Trainer trainer = new Trainer(bound.stages());
        rig = new StepRig(trainer, decider(bound, trainer), bound.wearer().perform(2));
    }

    @Benchmark
    public StepSlot step() {
        return rig.step();
    }

    private static Decider decider(BoundPipeline bound, Trainer trainer) throws IOException, InterruptedException {
        return Decider.adapting(bound.stages(), trainer.fit(List.of(bound.calibration())), Runnable::run);
    }

    /** Prints how many numbers are saved after each hour of signal that never repeats. Each hour is a new session. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        BoundPipeline bound = BoundPipeline.parse("armband/8/200", ADAPTIVE);
        Trainer trainer = new Trainer(bound.stages());
        Decider decider = decider(bound, trainer);
        for (int hour = 0; hour < Integer.parseInt(arguments[0]); hour++) {
            StepRig rig = new StepRig(
                    trainer,
                    decider,
                    bound.wearer().record(240, 3).stream()
                            .flatMap(repetition -> Arrays.stream(repetition.frames()))
                            .toArray(double[][]::new));
            for (int step = 0; step < 60 * STEPS_IN_A_MINUTE; step++) rig.step();
            System.out.println(decider.fit().model().save().orElseThrow().tables().values().stream()
                    .flatMap(Arrays::stream)
                    .mapToInt(row -> row.length)
                    .sum());
            decider = Decider.adapting(bound.stages(), decider.fit().newSession(), Runnable::run);
        }
    }
}
