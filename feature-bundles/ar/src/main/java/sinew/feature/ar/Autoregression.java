package sinew.feature.ar;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.numerics.Samples;

/** The coefficients that predict each sample from those before it. */
@Component
@SinewId("ar")
@Designate(ocd = Autoregression.Config.class)
public final class Autoregression implements FeatureFactory {
    enum Fit {
        BURG,
        LS
    }

    @ObjectClassDefinition(description = "The coefficients of an autoregressive model of each channel")
    @interface Config {
        @AttributeDefinition(
                name = "Order",
                description = "How many past samples predict the next",
                min = "1",
                max = "64")
        int order() default 4;

        @AttributeDefinition(name = "Fit", description = "Burg's method, or least squares with a constant term")
        Fit fit() default Fit.BURG;
    }

    @Override
    public Feature create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        int order = config.order();
        int shortest = config.fit() == Fit.BURG ? order + 1 : 2 * order + 1;
        if (setup.window() < shortest) {
            throw new BadInputException("ar of order " + order + " needs a window of at least " + shortest
                    + " samples, not " + setup.window());
        }
        Estimator estimator =
                config.fit() == Fit.BURG ? new Burg(order, setup.window()) : new LeastSquares(order, setup.window());
        List<String> stems = estimator.stems();
        return new Extractor(Feature.perChannel(stems, setup.signal().channels()), estimator, new double[stems.size()]);
    }

    private record Extractor(List<String> names, Estimator estimator, double[] coefficients) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            for (int c = 0; c < window.channels(); c++) {
                Arrays.fill(coefficients, 0);
                if (!Samples.isFlat(window.channel(c))) estimator.fit(window.channel(c), coefficients);
                for (int k = 0; k < coefficients.length; k++) out[k * window.channels() + c] = coefficients[k];
            }
        }
    }
}
