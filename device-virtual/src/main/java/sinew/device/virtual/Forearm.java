package sinew.device.virtual;

import java.util.SplittableRandom;
import sinew.api.Layout;
import sinew.api.Signal;

/** Muscles under electrodes. Each muscle is band-limited noise, which every electrode hears less with distance. */
final class Forearm {
    private static final double FULL_MICROVOLTS = 300;
    private static final double RESTING_MICROVOLTS = 5;
    private static final double HUM_MICROVOLTS = 1;

    /** Fibres that lie under one electrode only. Without them a grid would have no more rank than there are muscles. */
    private static final double LOCAL_SHARE = 0.35;

    /** Two such lags in a row bring a muscle within 1% of its excitation in 100 ms. */
    private static final double LAG_SECONDS = 0.015;

    private final SplittableRandom random;
    private final double[][] pickup;
    private final BandNoise[] muscles = new BandNoise[Synergies.MUSCLES];
    private final BandNoise[] local;
    private final double[] rising = new double[Synergies.MUSCLES];
    private final double[] activation = new double[Synergies.MUSCLES];
    private final double[] firing = new double[Synergies.MUSCLES];
    private final double lag;
    private final double humPerFrame;
    private long frames;

    Forearm(Signal signal, double mains, SplittableRandom random) {
        this.random = random;
        lag = 1 - Math.exp(-1 / (LAG_SECONDS * signal.rate()));
        humPerFrame = mains < signal.rate() / 2 ? 2 * Math.PI * mains / signal.rate() : 0;
        for (int m = 0; m < muscles.length; m++) {
            muscles[m] = new BandNoise(70 + 5 * (m * 5 % muscles.length), signal.rate());
        }
        pickup = new double[signal.channels()][];
        local = new BandNoise[signal.channels()];
        for (int c = 0; c < pickup.length; c++) {
            pickup[c] = pickup(signal.layout(), c, random.nextDouble(0.85, 1.15));
            local[c] = new BandNoise(100, signal.rate());
        }
    }

    /** Microvolts from each fully active muscle. Distances are in radians of the arm's girth. */
    private static double[] pickup(Layout layout, int channel, double contact) {
        // Half a muscle off, so that even a single electrode has every mover at another distance.
        double angle = 2 * Math.PI * (channel % layout.columns()) / layout.columns() + Math.PI / Synergies.MUSCLES;
        int row = channel / layout.columns();
        double along = (row + 0.5) / layout.rows() - 0.5;
        // Few electrodes are taken to be large ones, so that no muscle goes unheard.
        double reach = Math.max(0.45, 1.3 / Math.sqrt(layout.columns()));
        double[] weights = new double[Synergies.MUSCLES];
        for (int m = 0; m < weights.length; m++) {
            double across = Math.IEEEremainder(angle - 2 * Math.PI * m / weights.length, 2 * Math.PI);
            double belly = layout.rows() == 1 ? 0 : 0.25 * (m % 3 - 1);
            weights[m] = FULL_MICROVOLTS * contact * Math.exp(-Math.hypot(across, along - belly) / reach);
        }
        return weights;
    }

    /** Writes one frame in microvolts, while the muscles move towards that excitation. */
    void sample(double[] excitation, double[] frame) {
        for (int m = 0; m < muscles.length; m++) {
            rising[m] = approach(rising[m], excitation[m], lag);
            activation[m] = approach(activation[m], rising[m], lag);
            firing[m] = activation[m] * muscles[m].next(random);
        }
        double hum = HUM_MICROVOLTS * Math.sin(humPerFrame * (double) frames++);
        for (int c = 0; c < pickup.length; c++) {
            double[] weights = pickup[c];
            double shared = 0;
            double level = 0;
            for (int m = 0; m < weights.length; m++) {
                shared += weights[m] * firing[m];
                level += weights[m] * activation[m];
            }
            frame[c] = shared + (RESTING_MICROVOLTS + LOCAL_SHARE * level) * local[c].next(random) + hum;
        }
    }

    /** Ends the approach outright, since a decay into subnormal numbers would slow every later frame. */
    static double approach(double value, double goal, double share) {
        return Math.abs(goal - value) < 1e-9 ? goal : value + share * (goal - value);
    }
}
