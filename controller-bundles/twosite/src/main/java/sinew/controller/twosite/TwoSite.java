package sinew.controller.twosite;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.controller.Calibration;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.Prediction;

/** Conventional control from two muscles. It takes its sites from the calibration, and ignores the learner. */
@Component
@SinewId("two-site")
@Designate(ocd = TwoSite.Config.class)
public final class TwoSite implements ControllerFactory {
    private static final int AUTOMATIC = -1;

    @ObjectClassDefinition(description = "Two muscles drive one joint at a time; tensing both selects the next")
    @interface Config {
        @AttributeDefinition(name = "Opening channel", description = "0 chooses it from open or extend", min = "0")
        int open() default 0;

        @AttributeDefinition(name = "Closing channel", description = "0 chooses it from close or flex", min = "0")
        int close() default 0;

        @AttributeDefinition(
                name = "Thresholds",
                description =
                        "The mean absolute value that turns a site on: one for both, or OPEN,CLOSE; empty sets them from rest")
        String thresholds() default "";

        @AttributeDefinition(
                name = "Speed (ranges/s)",
                description = "At 1 the strongest contraction crosses a joint's range in a second",
                min = "0.01",
                max = "100")
        double speed() default 1;
    }

    @Override
    public Controller create(Setup setup, Calibration calibration) {
        Config config = setup.settings().as(Config.class);
        int channels = setup.signal().channels();
        checkChannels(config, channels);
        double[] thresholds = parseThresholds(config.thresholds());
        Labels labels = new Labels(calibration);
        int open = config.open() - 1;
        int close = config.close() - 1;
        if ((open == AUTOMATIC && labels.opening() == Prediction.NONE)
                || (close == AUTOMATIC && labels.closing() == Prediction.NONE)) {
            if (calibration.labels().size() > 1) {
                setup.warn("two-site moves nothing yet: calibrate open and close, or extend and flex, or give the"
                        + " channels, as in two-site:open=1,close=2");
            }
            return (prediction, window, prosthesis) -> prosthesis.report(labels.rest(), 0);
        }
        Amplitudes amplitudes = new Amplitudes(calibration, channels);
        if (open == AUTOMATIC) open = amplitudes.mostSelective(labels.opening(), labels.closing(), close);
        if (close == AUTOMATIC) close = amplitudes.mostSelective(labels.closing(), labels.opening(), open);
        Site opening = site(open, thresholds[0], gain(calibration, labels.opening()), amplitudes);
        Site closing = site(close, thresholds[thresholds.length - 1], gain(calibration, labels.closing()), amplitudes);
        return new TwoSiteController(opening, closing, labels, config.speed(), setup);
    }

    private static Site site(int channel, double threshold, double gain, Amplitudes amplitudes) {
        return new Site(
                channel, threshold > 0 ? threshold : amplitudes.threshold(channel), amplitudes.maximum(channel), gain);
    }

    private static double gain(Calibration calibration, int label) {
        return label == Prediction.NONE ? 1 : calibration.gain(label);
    }

    private static void checkChannels(Config config, int channels) {
        if (channels < 2) throw new BadInputException("two-site needs at least two channels");
        int highest = Math.max(config.open(), config.close());
        if (highest > channels) {
            throw new BadInputException("two-site: there is no channel " + highest + "; the signal has " + channels);
        }
        if (highest > 0 && config.open() == config.close()) {
            throw new BadInputException("two-site: open and close must be different channels, not both " + highest);
        }
    }

    /** One number or two; 0 stands for automatic. */
    private static double[] parseThresholds(String text) {
        if (text.isBlank()) return new double[] {0};
        String number = "\\s*(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?\\s*";
        if (!text.matches(number + "(," + number + ")?")) {
            throw new BadInputException(
                    "two-site: thresholds must be one positive number or two, as in 20,25, not '" + text + "'");
        }
        return Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
