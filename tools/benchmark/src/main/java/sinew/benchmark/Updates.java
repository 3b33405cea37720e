package sinew.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sinew.core.calibration.Repetition;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;

/** An update from one raw repetition of 3 s, filters and features included, early and late in a model's life. */
@State(Scope.Thread)
public class Updates {
    @Param({"delta/64/2000", "stepwise/16/200"})
    public String preset = "";

    @Param({"2", "30"})
    public int day;

    private Trainer trainer;
    private Fit yesterday;
    private Repetition today;

    @Setup
    public void live() throws IOException, InterruptedException {
        BoundPipeline bound = BoundPipeline.parse(preset, Map.of());
        trainer = new Trainer(bound.stages());
        List<Repetition> everyDay = bound.calibration();
        yesterday = trainer.fit(List.of(everyDay));
        for (int past = 2; past < day; past++) yesterday = trainer.update(yesterday, everyDay);
        today = bound.wearer().record(1, 3).get(1);
    }

    @Benchmark
    public Fit update() throws InterruptedException {
        // The trainer has not seen the copy, so its features are extracted again.
        return trainer.update(yesterday, List.of(today.withFrames(today.frames().clone())));
    }
}
