package sinew.learner.rlsc;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Scaling;
import sinew.learner.common.RandomMap;
import sinew.learner.common.Training;
import sinew.numerics.Cholesky;
import sinew.numerics.Matrices;
import sinew.numerics.RandomFeatures;

/**
 * What {@link RfRlsc} approaches as its random features grow in number: the weights W of (K + lambda I) W = Y, where K
 * holds the Gaussian kernel of every two rows.
 */
@Component
@SinewId("kernel-rlsc")
@Designate(ocd = KernelRlsc.Config.class)
public final class KernelRlsc implements LearnerFactory {
    /** Solving takes five tables of rows by rows: 160 MB at this many, beside the threads that move the hand. */
    private static final int MOST_ROWS = 2000;

    @ObjectClassDefinition(
            description = "The exact Gaussian kernel that rf-rlsc approximates, for up to " + MOST_ROWS + " windows")
    @interface Config {
        @AttributeDefinition(name = "Kernel coefficient", description = RandomMap.GAMMA_DESCRIPTION, min = "0")
        double gamma() default 0;

        @AttributeDefinition(name = "Regularisation", description = "Above 0; more gives a smoother model", min = "0")
        double lambda() default 0.01;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new KernelLearner(config.gamma(), Training.positive("lambda", config.lambda()));
    }

    private record KernelLearner(double gamma, double lambda) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("kernel-rlsc", examples);
            if (examples.size() > MOST_ROWS) {
                throw new BadInputException("kernel-rlsc learns from at most " + MOST_ROWS + " windows, and there are "
                        + examples.size() + ": raise --thin, or use rf-rlsc");
            }
            double coefficient = Training.positiveOr(RandomFeatures.usualGamma(examples.width()), "gamma", gamma);
            double[][] columns = Matrices.transpose(Training.rows(examples));
            double[][] gram = new double[examples.size()][examples.size()];
            double[][] targets = new double[examples.outputs().size()][examples.size()];
            for (int row = 0; row < gram.length; row++) {
                Training.stopIfInterrupted();
                KernelModel.similarities(coefficient, columns, examples.features(row), gram[row]);
                gram[row][row] += lambda;
                targets[examples.label(row)][row] = 1;
            }
            Cholesky factor = Cholesky.of(gram)
                    .orElseThrow(() -> new BadInputException("kernel-rlsc cannot invert its kernel: raise its lambda"));
            return new KernelModel(
                    coefficient,
                    columns,
                    Arrays.stream(targets).map(factor::solve).toArray(double[][]::new));
        }

        @Override
        public Model load(PlainData data) {
            return KernelModel.load(data);
        }

        @Override
        public Scaling scaling() {
            return Scaling.MINMAX;
        }
    }
}
