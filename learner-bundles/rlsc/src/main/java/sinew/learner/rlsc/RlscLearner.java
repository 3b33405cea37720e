package sinew.learner.rlsc;

import java.util.Optional;
import java.util.function.IntFunction;
import sinew.api.PlainData;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.api.learner.Scaling;
import sinew.learner.common.Saved;
import sinew.learner.common.Training;

/** Classifies by regression on targets of 0 and 1, with no intercept. */
record RlscLearner(String id, double lambda, IntFunction<Basis> basisForWidth) implements Learner {
    private static final int VERSION = 1;

    @Override
    public Model fit(Examples examples) throws InterruptedException {
        Training.requireClasses(id, examples);
        return new Classifier(LeastSquares.fit(basisForWidth.apply(examples.width()), lambda, examples));
    }

    @Override
    public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        Training.requireClasses(id, examples);
        return Optional.of(new Classifier(((Classifier) model).solution().plus(examples)));
    }

    @Override
    public Model load(PlainData data) {
        return new Classifier(LeastSquares.load(new Saved(data.requireVersionAtMost(VERSION))));
    }

    @Override
    public Scaling scaling() {
        return Scaling.MINMAX;
    }

    private record Classifier(LeastSquares solution) implements Model {
        @Override
        public Predictor predictor() {
            return solution.classification();
        }

        @Override
        public Optional<PlainData> save() {
            return Optional.of(solution.addTo(PlainData.ofVersion(VERSION)));
        }
    }
}
