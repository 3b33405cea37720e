package sinew.learner.onnx;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.api.learner.Pretrained;

/** A network whose output is the scores. */
@Component
@SinewId("onnx")
@Designate(ocd = OnnxLearner.Config.class)
public final class OnnxLearner implements LearnerFactory {
    private final Networks networks = new Networks();

    @ObjectClassDefinition(description = "A pretrained ONNX network, which reads the window and needs no calibration")
    @interface Config {
        @AttributeDefinition(name = "File", description = "Takes float32 [1, channels, samples], and gives [1, labels]")
        String file();

        @AttributeDefinition(
                name = "Labels",
                description =
                        "A label for each score, with commas between. Empty takes 'labels' from the file's metadata")
        String labels() default "";

        @AttributeDefinition(name = "Softmax", description = "Turns the network's logits into probabilities")
        boolean softmax() default false;

        @AttributeDefinition(
                name = "Regression",
                description = "The scores are degrees of activation, as proportional controllers need")
        boolean regression() default false;
    }

    @Override
    public boolean readsWindow(Settings settings) {
        return true;
    }

    @Override
    public Learner create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        Inference trial = networks.open(setup);
        List<String> labels = labels(config.labels(), trial);
        boolean softmax = config.softmax();
        if (!softmax && !config.regression() && trial.givesNegatives()) {
            setup.warn(trial.name() + " gives scores below 0, but controllers read them as probabilities:"
                    + " if they are logits, add softmax=true");
        }
        return new Ready(new Pretrained(labels, () -> new Scores(trial.another(), softmax)), config.regression());
    }

    private static List<String> labels(String given, Inference network) {
        String text = given.isBlank() ? network.metadata("labels").orElse("") : given;
        if (text.isBlank()) {
            throw new BadInputException(network.name() + " has no 'labels' in its metadata: name its "
                    + Numbers.count(network.width(), "score") + " with labels=A,B,C");
        }
        // The metadata may be a list as JSON or Python prints it.
        List<String> labels = Arrays.stream(
                        text.strip().replaceFirst("(?s)^\\[(.*)]$", "$1").split(",", -1))
                .map(label -> label.strip().replaceFirst("^([\"'])(.*)\\1$", "$2"))
                .toList();
        if (labels.size() == network.width()) return labels;
        throw new BadInputException(network.name() + " gives " + Numbers.count(network.width(), "score") + ", but has "
                + Numbers.count(labels.size(), "label") + ": " + String.join(", ", labels));
    }

    @Deactivate
    void deactivate() {
        networks.close();
    }

    private record Ready(Pretrained network, boolean regresses) implements Learner {
        @Override
        public Optional<Pretrained> pretrained() {
            return Optional.of(network);
        }

        @Override
        public Model fit(Examples examples) {
            throw new BadInputException("a network learns nothing here: use it as the features of another learner");
        }
    }

    private record Scores(Inference inference, boolean softmax) implements Predictor {
        @Override
        public void predict(double[] samples, double[] scores) {
            inference.load(samples, 0);
            inference.run(scores);
            if (!softmax) return;
            double largest = Double.NEGATIVE_INFINITY;
            for (double logit : scores) largest = Math.max(largest, logit);
            double sum = 0;
            for (int i = 0; i < scores.length; i++) {
                scores[i] = StrictMath.exp(scores[i] - largest);
                sum += scores[i];
            }
            for (int i = 0; i < scores.length; i++) scores[i] /= sum;
        }

        @Override
        public void reset() {
            inference.forget();
        }
    }
}
