package sinew.learner.svm;

import java.util.Arrays;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;
import sinew.learner.common.Saved;
import sinew.learner.common.Training;
import sinew.numerics.Matrices;

/** Trains with LIBSVM, and keeps none of its objects. */
final class Libsvm {
    private static final int CACHE_MEGABYTES = 64;
    private static final double TOLERANCE = 1e-3;

    static {
        svm.svm_set_print_string_function(text -> Solvers.onProgress());
    }

    private Libsvm() {}

    static PairwiseModel train(Examples examples, Svm.Kernel kernel, double cost, double gamma)
            throws InterruptedException {
        svm_problem problem = new svm_problem();
        problem.l = examples.size();
        problem.x = Arrays.stream(Training.rows(examples)).map(Libsvm::nodes).toArray(svm_node[][]::new);
        problem.y = Saved.numbers(Training.labels(examples));

        svm_parameter parameter = new svm_parameter();
        parameter.svm_type = svm_parameter.C_SVC;
        parameter.kernel_type = kernel == Svm.Kernel.RBF ? svm_parameter.RBF : svm_parameter.LINEAR;
        parameter.C = cost;
        parameter.gamma = gamma;
        parameter.eps = TOLERANCE;
        parameter.cache_size = CACHE_MEGABYTES;
        parameter.shrinking = 1;

        svm_model model = Solvers.run(() -> svm.svm_train(problem, parameter));
        if (model.nr_class < 2) throw new BadInputException("svm needs examples of two classes at least");
        double[][] vectors = Arrays.stream(model.sv_indices)
                .mapToObj(index -> examples.features(index - 1))
                .toArray(double[][]::new);
        int[] starts = new int[model.nr_class + 1];
        for (int c = 0; c < model.nr_class; c++) starts[c + 1] = starts[c] + model.nSV[c];
        return new PairwiseModel(
                kernel == Svm.Kernel.RBF ? gamma : PairwiseModel.LINEAR,
                examples.outputs().size(),
                model.label,
                starts,
                Matrices.transpose(vectors),
                model.sv_coef,
                model.rho);
    }

    private static svm_node[] nodes(double[] features) {
        svm_node[] nodes = new svm_node[features.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = new svm_node();
            nodes[i].index = i + 1;
            nodes[i].value = features[i];
        }
        return nodes;
    }
}
