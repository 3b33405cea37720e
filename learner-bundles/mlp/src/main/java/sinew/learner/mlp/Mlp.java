package sinew.learner.mlp;

import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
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
import sinew.learner.common.Training;

/** A multilayer perceptron with the choices that are usual in scikit-learn. */
@Component
@SinewId("mlp")
@Designate(ocd = Mlp.Config.class)
public final class Mlp implements LearnerFactory {
    private static final int WIDEST = 2000;

    @ObjectClassDefinition(description = "A small neural network of rectified linear units")
    @interface Config {
        @AttributeDefinition(name = "Hidden layers", description = "The units in each, such as 50 or 100x50")
        String layers() default "50";

        @AttributeDefinition(
                name = "Epochs",
                description = "The most passes over the examples; it stops sooner when the loss settles",
                min = "1")
        int epochs() default 500;

        @AttributeDefinition(name = "Learning rate", description = "The size of Adam's steps", min = "0", max = "1")
        double rate() default 0.001;

        @AttributeDefinition(name = "Regularisation", description = "The penalty on squared weights", min = "0")
        double lambda() default 1e-4;

        @AttributeDefinition(name = "Seed", description = "Chooses the first weights and the order of the examples")
        long seed() default 0;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        return new MlpLearner(
                layers(config.layers()),
                config.epochs(),
                Training.positive("rate", config.rate()),
                Training.positiveOr(0, "lambda", config.lambda()),
                config.seed());
    }

    private static int[] layers(String text) {
        int[] units = Arrays.stream(Pattern.compile("[xX,-]").split(text, -1))
                .map(String::strip)
                .mapToInt(part -> part.matches("[0-9]{1,4}") ? Integer.parseInt(part) : 0)
                .toArray();
        if (Arrays.stream(units).anyMatch(count -> count < 1 || count > WIDEST)) {
            throw new BadInputException(
                    "layers must be sizes from 1 to " + WIDEST + ", such as 50 or 100x50, not '" + text + "'");
        }
        return units;
    }

    private record MlpLearner(int[] hidden, int epochs, double rate, double lambda, long seed) implements Learner {
        @Override
        public Model fit(Examples examples) throws InterruptedException {
            Training.requireClasses("mlp", examples);
            Random random = new Random(seed);
            Network network = Network.random(examples.width(), hidden, Training.counts(examples), random);
            new Trainer(network, rate, lambda).train(examples, epochs, random);
            return network;
        }

        @Override
        public Model load(PlainData data) {
            return Network.load(data);
        }

        @Override
        public Scaling scaling() {
            return Scaling.STANDARD;
        }
    }
}
