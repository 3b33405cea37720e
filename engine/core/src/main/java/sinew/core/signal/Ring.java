package sinew.core.signal;

import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import sinew.api.Signal;

/**
 * The recent past of a device, preallocated, with one writer that never waits and any number of readers. Frames are
 * addressed by their count since the session began, which goes on from one ring to the next.
 */
public final class Ring {
    private static final double SECONDS = 12;

    private final Signal signal;
    private final int[] everyChannel;
    private volatile long origin;
    private final double[][] frames;
    private final boolean[] afterGap;
    private final boolean[] late;
    private final long[] arrivalNanos;
    private volatile long head;
    private boolean gapPending;

    public Ring(Signal signal) {
        this(signal, Math.max(256, signal.frames(SECONDS)));
    }

    Ring(Signal signal, int capacity) {
        this.signal = signal;
        everyChannel = ChannelSelection.ALL.indices(signal.channels());
        frames = new double[capacity][signal.channels()];
        afterGap = new boolean[capacity];
        late = new boolean[capacity];
        arrivalNanos = new long[capacity];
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
        afterGap[slot] = gapPending;
        arrivalNanos[slot] = nanos;
        late[slot] = cameLate;
        gapPending = false;
        head = index + 1;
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
