package sinew.learner.knn;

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
import sinew.api.learner.Scaling;
import sinew.learner.common.Training;
import sinew.numerics.Matrices;

/** The k nearest rows, by Euclidean distance, vote with equal weights. */
@Component
@SinewId("knn")
@Designate(ocd = Knn.Config.class)
public final class Knn implements LearnerFactory {
    @ObjectClassDefinition(description = "A vote among the most similar calibration windows")
    @interface Config {
        @AttributeDefinition(name = "Neighbours", description = "How many windows vote", min = "1")
        int k() default 5;
    }

    @Override
    public Learner create(Setup setup) {
        return new KnnLearner(setup.settings().as(Config.class).k());
    }

    private record KnnLearner(int k) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("knn", examples);
            Training.stopIfInterrupted();
            return new KnnModel(
                    Math.min(k, examples.size()),
                    examples.outputs().size(),
                    Matrices.transpose(Training.rows(examples)),
                    Training.labels(examples));
        }

        @Override
        public Model load(PlainData data) {
            return KnnModel.load(data);
        }

        @Override
        public Scaling scaling() {
            return Scaling.STANDARD;
        }
    }
}
