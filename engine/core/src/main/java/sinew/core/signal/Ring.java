package sinew.core.signal;

import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import sinew.api.AuxiliaryStream;
import sinew.api.BadInputException;
import sinew.api.Signal;

/**
 * The recent past of a device, preallocated, with one writer that never waits and any number of readers. Frames are
 * addressed by their count since the session began, which goes on from one ring to the next.
 */
public final class Ring implements AuxiliarySource {
    private static final double SECONDS = 12;

    private final Signal signal;
    private final int[] everyChannel;
    private volatile long origin;
    private final double[][] frames;
    private final boolean[] afterGap;
    private final boolean[] late;
    private final long[] arrivalNanos;
    private final List<AuxiliaryStream> streams;

    /** The places in a frame of the channels that make the last stream, if any do. */
    private final int[] chosen;

    /** Each stream's first column, and then the number of columns. */
    private final int[] firstColumns;

    private final double[] latest;

    /** A row of {@link #latest} for each frame, end to end. */
    private final double[] auxiliary;

    /** For each frame, a bit for each stream that has a new sample with it. */
    private final int[] sampled;

    private int sampledNext;
    private volatile long head;
    private boolean gapPending;

    public Ring(Signal signal) {
        this(signal, List.of(), ChannelSelection.ALL);
    }

    /** A ring for a device's own auxiliary streams too, and for one of the channels that the selection sets aside. */
    public Ring(Signal signal, List<AuxiliaryStream> own, ChannelSelection selection) {
        this(signal, own, selection, Math.max(256, signal.frames(SECONDS)));
    }

    Ring(Signal signal, int capacity) {
        this(signal, List.of(), ChannelSelection.ALL, capacity);
    }

    private Ring(Signal signal, List<AuxiliaryStream> own, ChannelSelection selection, int capacity) {
        chosen = selection.auxiliaryIndices(signal.channels());
        streams = streamsOf(signal, own, selection);
        if (streams.size() > Integer.SIZE
                || streams.stream().map(AuxiliaryStream::name).distinct().count() < streams.size()) {
            throw new BadInputException(
                    "a device has up to " + Integer.SIZE + " auxiliary streams, each with a name of its own");
        }
        firstColumns = new int[streams.size() + 1];
        for (int s = 0; s < streams.size(); s++)
            firstColumns[s + 1] = firstColumns[s] + streams.get(s).channels().size();
        latest = new double[firstColumns[streams.size()]];
        Arrays.fill(latest, Double.NaN);
        auxiliary = new double[capacity * latest.length];
        sampled = new int[streams.isEmpty() ? 0 : capacity];
        this.signal = signal;
        everyChannel = ChannelSelection.ALL.indices(signal.channels());
        frames = new double[capacity][signal.channels()];
        afterGap = new boolean[capacity];
        late = new boolean[capacity];
        arrivalNanos = new long[capacity];
    }

    private static List<AuxiliaryStream> streamsOf(
            Signal signal, List<AuxiliaryStream> own, ChannelSelection selection) {
        return List.copyOf(Stream.concat(own.stream(), selection.auxiliaryStreams(signal.rate()).stream())
                .toList());
    }

    /** True if a ring made for these would be like this one. */
    public boolean carries(Signal other, List<AuxiliaryStream> own, ChannelSelection selection) {
        return signal.equals(other)
                && streams.equals(streamsOf(other, own, selection))
                && Arrays.equals(chosen, selection.auxiliaryIndices(other.channels()));
    }

    /** Has an empty ring count on from where another stopped. */
    public void startAt(long firstIndex) {
        origin = firstIndex;
        head = firstIndex;
    }

    /** The index of the first frame that it was given. */
    public long origin() {
        return origin;
    }

    /** The places of all the channels, for {@link #read}. */
    public int[] allChannels() {
        return everyChannel.clone();
    }

    /** All of the device's channels, selected or not. */
    public Signal signal() {
        return signal;
    }

    /** The index that the next frame will get, which is the count of frames so far. */
    public long head() {
        return head;
    }

    /** The oldest frame that can still be read. */
    public long tail() {
        return Math.max(origin, head - frames.length + 1);
    }

    public void write(double[] frame, long nanos) {
        write(frame, nanos, false);
    }

    public void write(double[] frame, long nanos, boolean cameLate) {
        long index = head;
        int slot = slot(index);
        // A reader must see the head that disowns the slot before it sees the slot change.
        VarHandle.storeStoreFence();
        System.arraycopy(frame, 0, frames[slot], 0, frames[slot].length);
        if (latest.length > 0) storeAuxiliary(frame, slot);
        afterGap[slot] = gapPending;
        arrivalNanos[slot] = nanos;
        late[slot] = cameLate;
        gapPending = false;
        head = index + 1;
    }

    private void storeAuxiliary(double[] frame, int slot) {
        for (int c = 0; c < chosen.length; c++) latest[latest.length - chosen.length + c] = frame[chosen[c]];
        System.arraycopy(latest, 0, auxiliary, slot * latest.length, latest.length);
        sampled[slot] = chosen.length == 0 ? sampledNext : sampledNext | 1 << (streams.size() - 1);
        sampledNext = 0;
    }

    /** Gives a stream a sample, from the next frame on. NaN says that it has stopped. Only the writer calls this. */
    public void writeAuxiliary(int stream, double[] values, int from) {
        System.arraycopy(values, from, latest, firstColumns[stream], firstColumns[stream + 1] - firstColumns[stream]);
        sampledNext |= 1 << stream;
    }

    /** Likewise for all the streams, from a row of {@link #auxiliaryBetween}. */
    public void writeAuxiliary(double[] row) {
        for (int stream = 0; stream < streams.size(); stream++) writeAuxiliary(stream, row, firstColumns[stream]);
    }

    @Override
    public List<AuxiliaryStream> streams() {
        return streams;
    }

    @Override
    public void readAuxiliary(int column, long first, double[] out) {
        for (int i = 0, slot = slot(Math.max(0, first)); i < out.length; i++) {
            out[i] = auxiliary[slot * latest.length + column];
            if (++slot == frames.length) slot = 0;
        }
        VarHandle.acquireFence();
        if (first < tail()) Arrays.fill(out, Double.NaN);
    }

    /** A copy for these frames. Those that are no longer there, or not yet, have NaN. */
    public AuxiliaryTable auxiliaryBetween(long first, long end) {
        List<double[]> rows = new ArrayList<>();
        for (long index = first; index < end && latest.length > 0; index++) {
            boolean written = index < head;
            int from = slot(Math.max(0, index)) * latest.length;
            double[] row = Arrays.copyOfRange(auxiliary, from, from + latest.length);
            VarHandle.acquireFence();
            if (!written || index < tail()) Arrays.fill(row, Double.NaN);
            rows.add(row);
        }
        return AuxiliaryTable.of(streams, rows);
    }

    /** Writes the stream's sample, and returns true, if a new one came with that frame. {@link #read} the frame afterwards. */
    public boolean newSample(int stream, long index, double[] out) {
        if ((sampled[slot(index)] >> stream & 1) == 0) return false;
        int width = firstColumns[stream + 1] - firstColumns[stream];
        System.arraycopy(auxiliary, slot(index) * latest.length + firstColumns[stream], out, 0, width);
        return true;
    }

    /** Notes that the next frame does not follow the last. Only the writer calls this. */
    public void markGap() {
        gapPending = true;
    }

    /** Copies some channels of a frame before the head. It returns false if the writer has overtaken that frame. */
    public boolean read(long index, int[] channels, double[] out) {
        double[] frame = frames[slot(index)];
        if (Arrays.equals(channels, everyChannel)) {
            System.arraycopy(frame, 0, out, 0, frame.length);
        } else {
            for (int c = 0; c < channels.length; c++) out[c] = frame[channels[c]];
        }
        // The copy must be complete before the check that it was not overwritten meanwhile.
        VarHandle.acquireFence();
        return index >= tail();
    }

    /** As {@link #read}, but fills only those places of {@code out}. */
    public boolean readSome(long index, int[] channels, int[] places, double[] out) {
        double[] frame = frames[slot(index)];
        for (int place : places) out[place] = frame[channels[place]];
        VarHandle.acquireFence();
        return index >= tail();
    }

    /** A copy of up to so many frames before that count, going back no further than a gap or a non-finite sample. */
    public double[][] cleanBefore(long end, int most, int[] channels) {
        Deque<double[]> clean = new ArrayDeque<>();
        for (long index = end - 1; index >= tail() && clean.size() < most; index--) {
            double[] frame = new double[channels.length];
            if (!read(index, channels, frame) || !Finite.samples(frame)) break;
            clean.addFirst(frame);
            if (followsGap(index)) break;
        }
        return clean.toArray(double[][]::new);
    }

    /** True if something is missing just before this frame. */
    public boolean followsGap(long index) {
        return afterGap[slot(index)];
    }

    /** True if the frame was held up on its way for too long to be acted on. */
    public boolean cameLate(long index) {
        return late[slot(index)];
    }

    public long arrivalNanos(long index) {
        return arrivalNanos[slot(index)];
    }

    private int slot(long index) {
        return (int) (index % frames.length);
    }
}
