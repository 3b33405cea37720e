package sinew.feature.moments;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;

/**
 * The advanced time-derivative moments of Pancholi and Joshi. With m0, m2 and m4 as the roots of the summed squares of
 * the samples and of their first and second differences, PAP is m0 m2 / m4, ZCAP is m0² / m2 and DBM is m0 - m2. A zero
 * divisor gives 0. The paper gives one name to a ratio and to its root; these follow its equations 9 and 10. MWL sums
 * the magnitudes of the second differences: as printed, without magnitudes, it would cancel to two terms.
 */
@Component
@SinewId("atdm")
@Designate(ocd = Atdm.Config.class)
public final class Atdm implements FeatureFactory {
    @ObjectClassDefinition(description = "Advanced time-derivative moments: PAP, ZCAP, MWL and DBM")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        Moments.requireDifferences("atdm", setup);
        List<String> stems = List.of("atdm.pap", "atdm.zcap", "atdm.mwl", "atdm.dbm");
        return new Extractor(Feature.perChannel(stems, setup.signal().channels()), new Moments());
    }

    private record Extractor(List<String> names, Moments moments) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            int channels = window.channels();
            for (int c = 0; c < channels; c++) {
                moments.measure(window.channel(c));
                out[c] = ratio(moments.m0 * moments.m2, moments.m4);
                out[channels + c] = ratio(moments.m0 * moments.m0, moments.m2);
                out[2 * channels + c] = moments.bendLength;
                out[3 * channels + c] = moments.m0 - moments.m2;
            }
        }

        private static double ratio(double dividend, double divisor) {
            return divisor == 0 ? 0 : dividend / divisor;
        }
    }
}
