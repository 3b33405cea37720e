package __PACKAGE__;

import java.util.Arrays;
import java.util.Optional;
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
import sinew.api.learner.Predictor;
import sinew.api.learner.Scaling;

/** Linear discriminant analysis: each class is a Gaussian cloud, and all share one covariance. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements LearnerFactory {
    @ObjectClassDefinition(description = "A linear discriminant classifier")
    @interface Config {
        @AttributeDefinition(name = "Ridge", description = "Raise it when rows are few", min = "0.000001")
        double ridge() default 0.01;
    }

    @Override
    public Learner create(Setup setup) {
        return new Discriminant(setup.settings().as(Config.class).ridge());
    }

    private record Discriminant(double ridge) implements Learner {
        @Override
        public Scaling scaling() {
            return Scaling.STANDARD;
        }

        /** Runs off the control loop, so it may take its time, but it stops when it is interrupted. */
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            double[][] means = means(examples);
            double[][] weights = solve(covariance(examples, means), means);
            double[] offsets = new double[means.length];
            // A class may have no rows, and then it must never win.
            Arrays.fill(offsets, -Double.MAX_VALUE);
            IntStream.range(0, examples.size())
                    .map(examples::label)
                    .distinct()
                    .forEach(label -> offsets[label] = -dot(weights[label], means[label]) / 2);
            return new Linear(weights, offsets);
        }

        @Override
        public Model load(PlainData data) {
            data.requireVersionAtMost(1);
            return new Linear(data.table("weights"), data.row("offsets"));
        }

        private static double[][] means(Examples examples) {
            double[][] means = new double[examples.outputs().size()][examples.width()];
            int[] counts = new int[means.length];
            for (int row = 0; row < examples.size(); row++) {
                double[] features = examples.features(row);
                double[] mean = means[examples.label(row)];
                int count = ++counts[examples.label(row)];
                for (int i = 0; i < mean.length; i++) mean[i] += (features[i] - mean[i]) / count;
            }
            return means;
        }

        private double[][] covariance(Examples examples, double[][] means) throws InterruptedException {
            double[][] covariance = new double[examples.width()][examples.width()];
            for (int row = 0; row < examples.size(); row++) {
                if (Thread.interrupted()) throw new InterruptedException();
                double[] deviation = examples.features(row).clone();
                add(deviation, -1, means[examples.label(row)]);
                for (int i = 0; i < deviation.length; i++) add(covariance[i], deviation[i] / examples.size(), deviation);
            }
            for (int i = 0; i < covariance.length; i++) covariance[i][i] += ridge;
            return covariance;
        }

        /** Gauss-Jordan elimination for each right side. A covariance needs no pivoting. The matrix is used up. */
        private static double[][] solve(double[][] matrix, double[][] sides) throws InterruptedException {
            double[][] solutions = Arrays.stream(sides).map(double[]::clone).toArray(double[][]::new);
            for (int pivot = 0; pivot < matrix.length; pivot++) {
                if (Thread.interrupted()) throw new InterruptedException();
                for (int row = 0; row < matrix.length; row++) {
                    if (row == pivot) continue;
                    double factor = -matrix[row][pivot] / matrix[pivot][pivot];
                    add(matrix[row], factor, matrix[pivot]);
                    for (double[] solution : solutions) solution[row] += factor * solution[pivot];
                }
            }
            for (double[] solution : solutions) Arrays.setAll(solution, i -> solution[i] / matrix[i][i]);
            return solutions;
        }
    }

    /** A model is immutable. This one needs no scratch space, so it is its own predictor. */
    private record Linear(double[][] weights, double[] offsets) implements Model, Predictor {
        @Override
        public Predictor predictor() {
            return this;
        }

        /** Writes each class's probability. Runs on the control loop: do not block or allocate. */
        @Override
        public void predict(double[] features, double[] scores) {
            double best = Double.NEGATIVE_INFINITY;
            for (int label = 0; label < scores.length; label++) {
                scores[label] = dot(weights[label], features) + offsets[label];
                best = Math.max(best, scores[label]);
            }
            double sum = 0;
            for (int label = 0; label < scores.length; label++) {
                scores[label] = Math.exp(scores[label] - best);
                sum += scores[label];
            }
            for (int label = 0; label < scores.length; label++) scores[label] /= sum;
        }

        @Override
        public Optional<PlainData> save() {
            return Optional.of(PlainData.ofVersion(1).with("weights", weights).with("offsets", offsets));
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
        return sum;
    }

    private static void add(double[] to, double factor, double[] values) {
        for (int i = 0; i < to.length; i++) to[i] += factor * values[i];
    }
}
