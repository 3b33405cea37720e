package sinew.format.edf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sinew.api.BadInputException;
import sinew.api.format.Recording;

/** What a header must say of a recording, which is known only after its last frame. */
record SignalRanges(long frames, double[] lows, double[] highs, List<Run> runs) {
    /** Frames that have one label. */
    record Run(long start, long end, String label) {}

    /** Reads the recording to its end, and leaves a copy of its frames. */
    static SignalRanges of(Recording recording, OutputStream copy) throws IOException {
        double[] frame = new double[recording.header().channels()];
        double[] lows = new double[frame.length];
        double[] highs = new double[frame.length];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
        ByteBuffer bytes = ByteBuffer.allocate(frame.length * Double.BYTES);
        List<Run> runs = new ArrayList<>();
        String label = "";
        long start = 0;
        long count = 0;
        for (; recording.next(frame); count++) {
            for (int c = 0; c < frame.length; c++) {
                if (!Double.isFinite(frame[c])) {
                    throw new BadInputException("EDF cannot hold the " + frame[c] + " in sample " + (count + 1)
                            + " of channel " + (c + 1) + "; convert to another format");
                }
                lows[c] = Math.min(lows[c], frame[c]);
                highs[c] = Math.max(highs[c], frame[c]);
            }
            bytes.asDoubleBuffer().put(frame);
            copy.write(bytes.array());
            if (!recording.label().equals(label)) {
                if (!label.isEmpty()) runs.add(new Run(start, count, label));
                label = recording.label();
                start = count;
            }
        }
        if (count == 0) throw new BadInputException("the recording has no samples to write");
        if (!label.isEmpty()) runs.add(new Run(start, count, label));
        return new SignalRanges(count, lows, highs, runs);
    }
}
