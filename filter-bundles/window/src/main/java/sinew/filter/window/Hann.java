package sinew.filter.window;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.WindowFilter;
import sinew.numerics.Samples;

/** Tapers each window to zero at both ends. The taper is (1 - cos(2πn / (length - 1))) / 2. */
@Component
@SinewId("hann")
@Designate(ocd = Hann.Config.class)
public final class Hann implements FilterFactory {
    @ObjectClassDefinition(description = "Tapers each window to zero at both ends")
    @interface Config {}

    @Override
    public Filter create(Setup setup) {
        int length = setup.window();
        if (length < 3) throw new BadInputException("hann needs a window of at least 3 samples, not " + length);
        return new Taper(IntStream.range(0, length)
                .mapToDouble(i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / (length - 1)))
                .toArray());
    }

    private record Taper(double[] weights) implements WindowFilter {
        @Override
        public void filter(double[][] channels) {
            for (double[] samples : channels) {
                // A flat channel would take the shape of the taper, and pass for signal.
                if (Samples.isFlat(samples)) Arrays.fill(samples, 0);
                for (int i = 0; i < weights.length; i++) samples[i] *= weights[i];
            }
        }
    }
}
