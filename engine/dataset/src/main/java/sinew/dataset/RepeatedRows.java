package sinew.dataset;

import java.util.Optional;
import sinew.api.Numbers;

/**
 * Notices a recorder that wrote each sample several times, because it polled faster than samples came. An envelope at
 * rest repeats too, but for uneven times, and then changes one channel at a time.
 */
final class RepeatedRows {
    private static final int WATCHED_ROWS = 20_000;
    private static final int FEWEST_RUNS = 10;
    private static final int FEWEST_TELLING_CHANNELS = 4;
    private static final int LONGEST_RUN = 64;

    private final double[] last;
    private final boolean[] moves;
    private final int[] runs = new int[LONGEST_RUN + 1];
    private int rows;
    private int run;
    private int repeats;
    private long changesAfterRepeats;

    RepeatedRows(int channels) {
        last = new double[channels];
        moves = new boolean[channels];
    }

    void see(double[] frame) {
        if (rows == WATCHED_ROWS) return;
        int changes = 0;
        for (int c = 0; c < last.length; c++) {
            if (rows > 0 && Double.compare(frame[c], last[c]) != 0) {
                changes++;
                moves[c] = true;
            }
            last[c] = frame[c];
        }
        rows++;
        if (changes > 0) {
            if (run <= LONGEST_RUN) runs[run]++;
            if (run <= LONGEST_RUN && run > 1) {
                repeats++;
                changesAfterRepeats += changes;
            }
            run = 0;
        }
        run++;
    }

    Optional<String> warning() {
        int moving = 0;
        for (boolean each : moves) moving += each ? 1 : 0;
        long covered = 0;
        int usual = 0;
        for (int length = 2; length <= LONGEST_RUN; length++) {
            covered += (long) length * runs[length];
            usual = Math.max(usual, runs[length] + runs[length - 1]);
        }
        boolean together = moving >= FEWEST_TELLING_CHANNELS && 3 * changesAfterRepeats >= 2L * repeats * moving;
        boolean even = 10 * runs[1] <= repeats && 10 * usual >= 9 * repeats;
        if (repeats < FEWEST_RUNS || 3 * covered < rows || !(together || even)) return Optional.empty();
        double times = (double) (covered + runs[1]) / (repeats + runs[1]);
        return Optional.of(
                "its rows repeat: each comes about " + Numbers.rounded(times, 2) + " times, as when a program"
                        + " asks for samples faster than they arrive. All were read; filters and features will take them for"
                        + " new samples");
    }
}
