package sinew.feature.spatial;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.Window;
import sinew.api.feature.Feature;
import sinew.api.feature.FeatureFactory;
import sinew.numerics.Samples;
import sinew.numerics.Vectors;

/** Pearson's correlation of each pair of channels; 0 where one is flat. */
@Component
@SinewId("correlation")
@Designate(ocd = Correlation.Config.class)
public final class Correlation implements FeatureFactory {
    @ObjectClassDefinition(description = "Pearson's correlation of each pair of channels")
    @interface Config {}

    @Override
    public Feature create(Setup setup) {
        int channels = setup.signal().channels();
        if (channels < 2) throw new BadInputException("correlation needs at least two channels");
        List<String> names = new ArrayList<>();
        for (int i = 1; i <= channels; i++) {
            for (int j = i + 1; j <= channels; j++) names.add("correlation_" + i + "_" + j);
        }
        return new Pairs(List.copyOf(names), new double[channels][setup.window()], new double[channels]);
    }

    private record Pairs(List<String> names, double[][] centred, double[] norms) implements Feature {
        @Override
        public void extract(Window window, double[] out) {
            for (int c = 0; c < centred.length; c++) {
                Samples.centre(window.channel(c), centred[c]);
                norms[c] = Math.sqrt(Vectors.dot(centred[c], centred[c]));
            }
            int next = 0;
            for (int i = 0; i < centred.length; i++) {
                for (int j = i + 1; j < centred.length; j++) {
                    double scale = norms[i] * norms[j];
                    out[next++] = scale > 0 ? Vectors.dot(centred[i], centred[j]) / scale : 0;
                }
            }
        }
    }
}
