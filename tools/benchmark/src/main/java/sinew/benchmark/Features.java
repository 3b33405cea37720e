package sinew.benchmark;

import java.io.IOException;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.training.Rows;

/** RMS and Hudgins features of every window of a recording at 2 kHz, from memory to memory. */
@State(Scope.Thread)
public class Features {
    @Param("samples.npy")
    public String file = "";

    private Stages stages;
    private Repetition recording;

    @Setup
    public void load() throws IOException {
        double[][] frames = Tables.ofTextAndNpy().load(file);
        stages = BoundPipeline.of(frames[0].length, 2000, Map.of("filter", "none", "features", "rms+hudgins"))
                .stages();
        recording = Repetition.labelled("any", frames, 0, 0, file);
    }

    @Benchmark
    public Rows extract() {
        return Rows.of(recording, stages.newFrontEnd(), 1);
    }
}
