package sinew.learner.boost;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.learner.common.Training;
import sinew.numerics.Matrices;
import sinew.numerics.Vectors;

/** Gradient boosting of the cross-entropy: each round adds one shallow tree to the log-odds of each class. */
@Component
@SinewId("boost")
@Designate(ocd = Boost.Config.class)
public final class Boost implements LearnerFactory {
    @ObjectClassDefinition(description = "Gradient-boosted decision trees")
    @interface Config {
        @AttributeDefinition(name = "Trees", description = "For each class", min = "1", max = "10000")
        int trees() default 100;

        @AttributeDefinition(
                name = "Depth",
                description = "The most splits from a tree's root to a leaf",
                min = "1",
                max = "10")
        int depth() default 3;

        @AttributeDefinition(
                name = "Learning rate",
                description = "The share of its correction that each tree makes",
                min = "0",
                max = "1")
        double rate() default 0.1;

        @AttributeDefinition(name = "Seed", description = "Chooses the features that each split tries")
        long seed() default 0;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new BoostLearner(
                config.trees(), config.depth(), Training.positive("rate", config.rate()), config.seed());
    }

    private record BoostLearner(int rounds, int depth, double rate, long seed) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("boost", examples);
            double[][] rows = Training.rows(examples);
            double[] counts = Training.counts(examples);
            int[] learnt =
                    IntStream.range(0, counts.length).filter(c -> counts[c] > 0).toArray();
            TreeFitter fitter = new TreeFitter(Bins.of(rows), depth, rate, new Random(seed));
            double[][] logOdds = new double[rows.length][counts.length];
            for (double[] row : logOdds) BoostModel.start(counts, row);

            List<BoostTree> trees = new ArrayList<>();
            double[] residuals = new double[rows.length];
            double[] curvatures = new double[rows.length];
            for (int round = 0; round < rounds; round++) {
                double[][] probabilities = Matrices.copy(logOdds);
                for (double[] row : probabilities) Vectors.softmax(row);
                for (int label : learnt) {
                    Training.stopIfInterrupted();
                    for (int r = 0; r < rows.length; r++) {
                        double probability = probabilities[r][label];
                        residuals[r] = examples.target(r)[label] - probability;
                        curvatures[r] = probability * (1 - probability);
                    }
                    BoostTree tree = fitter.fit(label, residuals, curvatures);
                    for (int r = 0; r < rows.length; r++) logOdds[r][label] += tree.value(rows[r]);
                    trees.add(tree);
                }
            }
            return new BoostModel(examples.width(), counts, trees.toArray(BoostTree[]::new));
        }

        @Override
        public Model load(PlainData data) {
            return BoostModel.load(data);
        }
    }
}
