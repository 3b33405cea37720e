package sinew.filter.window;

import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.WindowFilter;

/** Removes mains hum as outliers of each window's spectrum, which spares the signal at the same frequencies. */
@Component
@SinewId("hampel")
@Designate(ocd = Hampel.Config.class)
public final class Hampel implements FilterFactory {
    private static final double TOLERANCE_HZ = 1;
    private static final double NEIGHBOURHOOD_HZ = 2;
    private static final int FEWEST_NEIGHBOURS = 5;

    @ObjectClassDefinition(description = "Removes mains hum and its harmonics as outliers of each window's spectrum")
    @interface Config {
        @AttributeDefinition(name = "Frequency (Hz)", description = "0 follows --mains", min = "0")
        double freq() default 0;
    }

    @Override
    public Filter create(Setup setup) {
        double given = setup.settings().as(Config.class).freq();
        double mains = given > 0 ? given : setup.mains();
        int length = setup.window();
        double rate = setup.signal().rate();
        int[] suspects = IntStream.range(1, (length + 1) / 2)
                .filter(bin -> isNearHarmonic(bin * rate / length, mains))
                .toArray();
        if (suspects.length == 0) {
            setup.warn("hampel changes nothing: a window of " + length + " samples at " + Numbers.rounded(rate, 6)
                    + " Hz resolves no harmonic of " + Numbers.plain(mains) + " Hz");
            WindowFilter unchanged = channels -> {};
            return unchanged;
        }
        int reach = Math.max(FEWEST_NEIGHBOURS, (int) (NEIGHBOURHOOD_HZ * length / rate));
        return new SpectralOutliers(suspects, reach, length, setup.signal().channels());
    }

    private static boolean isNearHarmonic(double frequency, double mains) {
        double harmonic = Math.max(1, Math.rint(frequency / mains)) * mains;
        return Math.abs(frequency - harmonic) <= TOLERANCE_HZ;
    }
}
