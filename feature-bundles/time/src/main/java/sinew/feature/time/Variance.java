package sinew.feature.time;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/** Variance of each channel about its mean. */
@Component
@SinewId("var")
@Designate(ocd = Variance.Config.class)
public final class Variance implements FeatureFactory {
    @ObjectClassDefinition(description = "Variance of each channel about its mean")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        double[] means = new double[setup.signal().channels()];
        return new ChannelFeature(setup, "var", (window, totals) -> measure(window, means, totals));
    }

    private static void measure(Window window, double[] means, double[] totals) {
        findMeans(window, means);
        for (int i = 0; i < window.length(); i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < totals.length; c++) {
                double deviation = frame[c] - means[c];
                totals[c] += deviation * deviation;
            }
        }
        for (int c = 0; c < totals.length; c++) totals[c] /= window.length();
    }

    // Summed as distances from the first frame, so that the mean of a flat channel is exact.
    private static void findMeans(Window window, double[] means) {
        Arrays.fill(means, 0);
        double[] first = window.frame(0);
        for (int i = 1; i < window.length(); i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < means.length; c++) means[c] += frame[c] - first[c];
        }
        for (int c = 0; c < means.length; c++) means[c] = first[c] + means[c] / window.length();
    }
}
