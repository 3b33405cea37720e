package sinew.recording.file;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sinew.api.Limb;
import sinew.format.common.NumberType;
import sinew.xdf.ChunkWriter;
import sinew.xdf.ChunkWriter.Description;
import sinew.xdf.Storage;
import sinew.xdf.StreamWriter;

/** The decisions, as float32. A stream has fixed channels, so other joints begin another. */
final class DecisionStreams {
    /** Up to here float32 has every whole number. A later sample is stored as its distance from the stream's offset. */
    private static final double EXACT_COUNTS = 1 << 24;

    private final ChunkWriter file;
    private @Nullable StreamWriter stream;
    private Limb limb = Limb.DEFAULT;
    private double offset;
    private int count;

    DecisionStreams(ChunkWriter file) {
        this.file = file;
    }

    /** True if the row needs a new stream, before which the other streams' chunks have to end. */
    boolean changesFor(Limb next, long sample) {
        return stream == null
                || sample - offset > EXACT_COUNTS
                || (!next.equals(limb) && !DecisionRow.channels(next).equals(DecisionRow.channels(limb)));
    }

    void add(double time, Limb next, DecisionRow row) {
        StreamWriter to = stream;
        if (to == null || changesFor(next, row.sample())) to = begin(next, row.sample());
        limb = next;
        double[] stored = row.values().clone();
        stored[0] -= offset;
        to.add(time, stored);
    }

    private StreamWriter begin(Limb next, long sample) {
        if (sample - offset > EXACT_COUNTS) offset = (double) sample;
        List<String> channels = DecisionRow.channels(next);
        double[] scales = new double[channels.size()];
        Arrays.fill(scales, 1);
        double[] offsets = new double[channels.size()];
        offsets[0] = offset;
        String name = ++count == 1 ? "decisions" : "decisions " + count;
        stream = file.numbers(
                Description.irregular(name, Schema.DECISIONS, channels),
                new Storage(NumberType.FLOAT32, scales, offsets));
        return stream;
    }

    void endChunk() throws IOException {
        if (stream != null) stream.endChunk();
    }
}
