package sinew.learner.svm;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import sinew.api.learner.Examples;
import sinew.learner.common.Saved;
import sinew.learner.common.Training;
import sinew.numerics.RandomFeatures;

/** Trains with LIBLINEAR, and keeps none of its objects. */
final class Liblinear {
    /** Squared hinge loss in the primal, the one solver for it that draws no random numbers. */
    private static final SolverType SOLVER = SolverType.L2R_L2LOSS_SVC;

    private static final double TOLERANCE = 0.01;

    static {
        Linear.setDebugOutput(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8) {
            @Override
            public void flush() {
                Solvers.onProgress();
            }
        });
    }

    private Liblinear() {}

    static OneVersusRestModel train(Examples examples, RandomFeatures map, double cost) throws InterruptedException {
        Problem problem = new Problem();
        problem.l = examples.size();
        problem.n = map.size() + 1;
        problem.bias = 1;
        problem.y = Saved.numbers(Training.labels(examples));
        problem.x = new Feature[problem.l][];
        for (int row = 0; row < problem.l; row++) {
            Training.stopIfInterrupted();
            problem.x[row] = nodes(map, examples.features(row));
        }
        Model model = Solvers.run(() -> Linear.train(problem, new Parameter(SOLVER, cost, TOLERANCE)));

        int[] labels = model.getLabels();
        double[][] weights = new double[labels.length][map.size()];
        double[] offsets = new double[labels.length];
        for (int c = 0; c < labels.length; c++) {
            for (int i = 0; i < map.size(); i++) weights[c][i] = model.getDecfunCoef(i + 1, c);
            offsets[c] = model.getDecfunBias(c);
        }
        return new OneVersusRestModel(map, examples.outputs().size(), labels, weights, offsets);
    }

    /** The random features of a row, followed by the constant that carries the bias. */
    private static Feature[] nodes(RandomFeatures map, double[] features) {
        double[] terms = new double[map.size()];
        map.map(features, terms);
        Feature[] nodes = new Feature[terms.length + 1];
        Arrays.setAll(nodes, i -> new FeatureNode(i + 1, i < terms.length ? terms[i] : 1));
        return nodes;
    }
}
