package sinew.filter.iir;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.api.SinewId;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.numerics.Biquad;

/** Second-order notches at the mains frequency and its multiples. Each equals SciPy's {@code iirnotch}. */
@Component
@SinewId("notch")
@Designate(ocd = Notch.Config.class)
public final class Notch implements FilterFactory {
    @ObjectClassDefinition(description = "Removes mains hum")
    @interface Config {
        @AttributeDefinition(name = "Frequency (Hz)", description = "0 follows --mains", min = "0")
        double freq() default 0;

        @AttributeDefinition(name = "Quality", description = "Frequency over width", min = "1", max = "1000")
        double q() default 30;

        @AttributeDefinition(
                name = "Harmonics",
                description = "How many multiples to remove, the fundamental included",
                min = "1",
                max = "100")
        int harmonics() default 1;
    }

    @Override
    public Filter create(Setup setup) {
        Config config = setup.settings().as(Config.class);
        double fundamental = config.freq() > 0 ? config.freq() : setup.mains();
        double rate = setup.signal().rate();
        List<Biquad> sections = new ArrayList<>();
        for (int k = 1; k <= config.harmonics() && k * fundamental < rate / 2; k++) {
            sections.add(Biquad.notch(k * fundamental, config.q(), rate));
        }
        if (sections.isEmpty()) {
            throw new BadInputException("notch: a rate of " + Numbers.rounded(rate, 6) + " Hz cannot carry "
                    + Numbers.plain(fundamental) + " Hz: leave the notch out");
        }
        return CausalFilter.of(sections, setup.signal(), /* needsRawEmg= */ false);
    }
}
