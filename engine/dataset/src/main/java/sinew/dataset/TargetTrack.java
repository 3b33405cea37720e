package sinew.dataset;

import java.util.ArrayList;
import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Numbers;

/** Continuous targets in a file of their own, read in step with the signal: a row for each sample. */
final class TargetTrack implements AutoCloseable {
    /** Recorders that stop one after the other leave lengths this far apart. */
    private static final int TOLERATED_ROWS = 10;

    private final OpenFile file;
    private final double[] row;
    private final List<String> warnings = new ArrayList<>();
    private long rows;

    TargetTrack(OpenFile file) {
        this.file = file;
        row = new double[file.header().channels()];
    }

    List<String> names() {
        return file.header().channelNames();
    }

    /** Advances both files, and returns false when either ends. */
    boolean next(OpenFile signal, double[] frame) {
        boolean moreSignal = signal.next(frame);
        boolean moreTargets = file.next(row);
        if (moreSignal && moreTargets) {
            rows++;
            return true;
        }
        long samples = rows + (moreSignal ? 1 + remaining(signal, frame) : 0);
        long targets = rows + (moreTargets ? 1 + remaining(file, row) : 0);
        String mismatch = "it has " + Numbers.count(samples, "sample") + ", but " + file.name() + " has "
                + Numbers.count(targets, "row") + " of targets";
        if (Math.abs(samples - targets) > TOLERATED_ROWS) {
            throw new BadInputException(signal.name() + ": " + mismatch + "; each sample needs one");
        }
        if (samples != targets) warnings.add(mismatch + "; the surplus is left out");
        file.warnings().forEach(warning -> warnings.add(file.name() + ": " + warning));
        return false;
    }

    private static long remaining(OpenFile file, double[] scratch) {
        long count = 0;
        while (file.next(scratch)) count++;
        return count;
    }

    boolean followsGap() {
        return file.followsGap();
    }

    void copyTo(double[] out) {
        System.arraycopy(row, 0, out, 0, row.length);
    }

    List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        file.close();
    }
}
