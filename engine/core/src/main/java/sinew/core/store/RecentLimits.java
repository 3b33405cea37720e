package sinew.core.store;

import sinew.api.BadInputException;
import sinew.api.Numbers;

/**
 * How much the flight recorder keeps.
 *
 * @param hours of recorded signal, so that neither a pause in wearing nor a wrong clock removes anything
 * @param megabytes of a million bytes
 */
public record RecentLimits(double hours, double megabytes) {
    public static final RecentLimits USUAL = new RecentLimits(72, 1000);

    public RecentLimits {
        requirePositive("--keep-hours", hours);
        requirePositive("--keep-megabytes", megabytes);
    }

    private static void requirePositive(String option, double value) {
        if (!(value > 0 && Double.isFinite(value)))
            throw new BadInputException(option + " must be a number above 0, not " + Numbers.plain(value));
    }

    public double seconds() {
        return hours * 3600;
    }

    public long bytes() {
        return (long) (megabytes * 1e6);
    }

    @Override
    public String toString() {
        return Numbers.plain(hours) + " h within " + Numbers.plain(megabytes) + " MB";
    }
}
