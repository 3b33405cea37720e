package __PACKAGE__;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.api.SinewId;
import sinew.api.filter.Filter;
import sinew.api.filter.FilterFactory;
import sinew.api.filter.StreamFilter;

/** A first-order high-pass, which removes the electrodes' offset and the slow swings of movement. */
@Component
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements FilterFactory {
    @ObjectClassDefinition(description = "Removes offset and slow drift")
    @interface Config {
        @AttributeDefinition(name = "Cutoff (Hz)", description = "Slower changes are removed", min = "0.1")
        double cutoff() default 10;
    }

    @Override
    public Filter create(Setup setup) {
        double cutoff = setup.settings().as(Config.class).cutoff();
        if (cutoff >= setup.signal().rate() / 2) {
            throw new BadInputException("cutoff must be below half the rate of " + setup.signal());
        }
        return new HighPass(setup.signal(), 1 / (2 * Math.PI * cutoff));
    }

    private static final class HighPass implements StreamFilter {
        private final double timeConstant;
        private final double pull;
        private final double[] baseline;

        HighPass(Signal signal, double timeConstant) {
            this.timeConstant = timeConstant;
            pull = 1 - Math.exp(-1 / (timeConstant * signal.rate()));
            baseline = new double[signal.channels()];
        }

        @Override
        public double settlingSeconds() {
            return 7 * timeConstant; // By then a thousandth of the past is left.
        }

        @Override
        public void start(double[] frame) {
            System.arraycopy(frame, 0, baseline, 0, baseline.length);
        }

        /** Runs on the control loop: do not block or allocate. */
        @Override
        public void filter(double[] frame) {
            for (int c = 0; c < frame.length; c++) {
                frame[c] -= baseline[c];
                baseline[c] += pull * frame[c];
            }
        }
    }
}
