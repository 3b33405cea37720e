package sinew.device.virtual;

import java.util.SplittableRandom;

/**
 * The way into and out of an effort. A muscle overshoots as it starts, and when it lets go, the opposite muscle brings
 * the limb back with a burst. The times and sizes follow the medians of 17 wearers' cued wrist movements.
 */
final class Contraction {
    private static final double RISE_SECONDS = 0.1;
    private static final double OVERSHOOT = 0.55;
    private static final double OVERSHOOT_SECONDS = 0.7;
    private static final double LIMB_SECONDS = 0.3;
    private static final double BURST_SECONDS = 0.2;

    /** The peak of {@code returning} after a steady effort of 1 is let go. */
    private static final double UNIT_BURST = 0.39;

    /** The limb makes the last of its way back, or all of a short one, with no muscle. */
    private static final double PASSIVE_RETURN = 0.15;

    private static final double MEDIAN_BURST = 0.3;
    private static final double BURST_LOG_SPREAD = 0.9;
    private static final double LARGEST_BURST = 1;

    private final double stepSeconds;
    private final SplittableRandom random;
    private final double[] drive = new double[Synergies.MUSCLES];
    private final double[] settled = new double[Synergies.MUSCLES];
    private final double[] limb = new double[Synergies.MUSCLES];
    private final double[] returning = new double[Synergies.MUSCLES];
    private final double[] burst = new double[Synergies.MUSCLES];
    private final double[] lastIntent = new double[Synergies.MUSCLES];

    Contraction(double stepSeconds, SplittableRandom random) {
        this.stepSeconds = stepSeconds;
        this.random = random;
    }

    /** Advances by one step towards what the wearer intends, and writes each muscle's excitation. */
    void step(double[] intent, double[] excitation) {
        sizeBursts(intent);
        for (int m = 0; m < intent.length; m++) {
            drive[m] = approach(drive[m], intent[m], RISE_SECONDS);
            settled[m] = approach(settled[m], drive[m], OVERSHOOT_SECONDS);
            limb[m] = approach(limb[m], drive[m], LIMB_SECONDS);
            returning[m] = approach(returning[m], Math.max(0, limb[m] - drive[m]), BURST_SECONDS);
        }
        for (int m = 0; m < intent.length; m++) {
            int opposite = Synergies.opposite(m);
            excitation[m] = drive[m]
                    + OVERSHOOT * Math.max(0, drive[m] - settled[m])
                    + burst[opposite]
                            * Math.max(0, returning[opposite] - PASSIVE_RETURN)
                            / (UNIT_BURST - PASSIVE_RETURN);
        }
    }

    /** Goes on as if this had been intended for long. */
    void settle(double[] intent) {
        for (int m = 0; m < intent.length; m++) {
            drive[m] = intent[m];
            settled[m] = intent[m];
            limb[m] = intent[m];
            lastIntent[m] = intent[m];
            returning[m] = 0;
        }
    }

    /** The muscles that let go together get one size of burst, which differs widely from one release to the next. */
    private void sizeBursts(double[] intent) {
        double size = Double.NaN;
        for (int m = 0; m < intent.length; m++) {
            if (intent[m] < lastIntent[m] / 2) {
                if (Double.isNaN(size)) size = MEDIAN_BURST * Math.exp(BURST_LOG_SPREAD * random.nextGaussian());
                burst[m] = Math.min(LARGEST_BURST, size);
            }
            lastIntent[m] = intent[m];
        }
    }

    private double approach(double value, double goal, double seconds) {
        return Forearm.approach(value, goal, 1 - Math.exp(-stepSeconds / seconds));
    }
}
