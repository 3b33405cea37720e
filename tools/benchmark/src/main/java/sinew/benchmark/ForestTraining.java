package sinew.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sinew.api.Numbers;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;

/** Grows 100 trees on every core, from a table of features whose last column is the label. */
@State(Scope.Thread)
public class ForestTraining {
    @Param("examples.npy")
    public String file = "";

    private Learner learner;
    private Examples examples;

    @Setup
    public void load() throws IOException {
        double[][] rows = Tables.ofTextAndNpy().load(file);
        Examples.Builder builder = Examples.ofClasses(
                Arrays.stream(rows).map(ForestTraining::label).distinct().toList());
        for (double[] row : rows) builder.add(label(row), Arrays.copyOf(row, row.length - 1));
        examples = builder.build();
        learner = BoundPipeline.parse("forest/12/2000", Map.of()).stages().newLearner();
    }

    private static String label(double[] row) {
        return Numbers.plain(row[row.length - 1]);
    }

    @Benchmark
    public Model fit() throws InterruptedException {
        return learner.fit(examples);
    }
}
