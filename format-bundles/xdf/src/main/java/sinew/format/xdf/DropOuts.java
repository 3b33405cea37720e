package sinew.format.xdf;

import java.io.Closeable;
import java.io.IOException;

/**
 * Finds missing samples in a regular stream by how late its stamps are. Jitter and a stalled link make stamps late for a
 * moment; a drop-out makes all that follow late. So this reads the stamps some way ahead.
 */
final class DropOuts implements Closeable {
    private static final double WINDOW_SECONDS = 2;
    private static final int SHORTEST_WINDOW = 16;
    private static final int LONGEST_WINDOW = 4096;

    /** An amplifier that is slower than it states is a little late with each chunk, but not by whole samples. */
    private static final double SHORTEST_UNEVEN_SECONDS = 0.02;

    private static final double EVEN_WITHIN_PERIODS = 0.01;

    private final Samples stamps;
    private final double rate;
    private final int window;

    /** A ring of how far each stamp is behind the stated rate, in periods. */
    private final double[] lags;

    private long read;
    private long sample = -1;

    DropOuts(Samples stamps, double rate) {
        this.stamps = stamps;
        this.rate = rate;
        window = (int) Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, WINDOW_SECONDS * rate));
        lags = new double[2 * window];
    }

    /** Moves on one sample, and says whether signal is missing before it. */
    boolean next() throws IOException {
        sample++;
        for (; read < sample + window && stamps.nextTime(); read++) {
            lags[(int) (read % lags.length)] = stamps.time() * rate - (double) read;
        }
        if (sample == 0) return false;
        double late = lag(sample) - lag(sample - 1);
        if (late < -ClockOffsets.RESET_SECONDS * rate - window) return true;
        boolean whole = Math.abs(late - Math.rint(late)) < EVEN_WITHIN_PERIODS;
        return late > 0.5 && (whole || late > SHORTEST_UNEVEN_SECONDS * rate) && staysLate();
    }

    /** Whether every stamp from here on is later than every one before, by more than the stamps ever catch up. */
    private boolean staysLate() {
        double latestBefore = Double.NEGATIVE_INFINITY;
        double earliestAfter = lag(sample);
        double latest = Double.NEGATIVE_INFINITY;
        double caughtUp = 0;
        for (long i = Math.max(0, sample - window); i < read; i++) {
            if (i < sample) latestBefore = Math.max(latestBefore, lag(i));
            else earliestAfter = Math.min(earliestAfter, lag(i));
            latest = Math.max(latest, lag(i));
            caughtUp = Math.max(caughtUp, latest - lag(i));
            if (!(earliestAfter - latestBefore > 0.5 + caughtUp)) return false;
        }
        return true;
    }

    private double lag(long index) {
        return lags[(int) (index % lags.length)];
    }

    @Override
    public void close() throws IOException {
        stamps.close();
    }
}
