package sinew.device.sessantaquattro;

import java.net.ProtocolException;
import sinew.api.Settings;
import sinew.api.device.SampleSink;

/**
 * Turns the bytes of one connection into frames of microvolts, without allocating.
 *
 * <p>The stream has no header or checksum, so the counter that ends each frame does their work. A frame is delivered
 * only if its counter follows the last one, or begins a run of counters that shows where frames now lie.
 */
public final class FrameParser {
    private static final int RUN_FRAMES = 8;
    private static final int RUN_STEPS = RUN_FRAMES - 1;

    /** Where frames lay before, a run may itself contain gaps. */
    private static final int RUN_STEPS_IN_PLACE = RUN_STEPS - 2;

    private static final int COUNTER_MASK = 0xFFFF;
    private static final int NONE = -1;
    private static final int SECONDS_TO_FIND_FRAMES_AGAIN = 10;

    private final Command command;
    private final Model model;
    private final SampleSink sink;
    private final SaturationWatch saturation;
    private final Accessories accessories;
    private final int frameBytes;
    private final int sampleBytes;
    private final double[] frame;
    private final byte[] buffer = new byte[16_384];
    private int start;
    private int end;
    private int lastCounter = NONE;
    private long skipped;

    FrameParser(Command command, Model model, SampleSink sink) {
        this.command = command;
        this.model = model;
        this.sink = sink;
        saturation = new SaturationWatch(command, sink);
        accessories = new Accessories(command, model);
        frameBytes = command.frameBytes(model);
        sampleBytes = command.sampleBytes();
        frame = new double[command.channels()];
    }

    /** A parser of monopolar frames. */
    public static FrameParser of(Model model, int channels, int rate, int bits, SampleSink sink) {
        return new FrameParser(new Command(rate, channels, Mode.MONOPOLAR, bits, true), model, sink);
    }

    /**
     * Takes the next bytes, however they were split.
     *
     * @throws ProtocolException if they are another model's frames, or no frames at all
     */
    public void accept(byte[] bytes, int offset, int length) throws ProtocolException {
        for (int done = 0; done < length; ) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
            int taken = Math.min(length - done, buffer.length - end);
            System.arraycopy(bytes, offset + done, buffer, end, taken);
            end += taken;
            done += taken;
            while (advance()) {
                // Each turn delivers a frame or skips a byte.
            }
        }
    }

    boolean hasDelivered() {
        return lastCounter != NONE;
    }

    /** Returns false if more bytes are needed. */
    private boolean advance() throws ProtocolException {
        if (end - start < frameBytes) return false;
        if (skipped > 0) return search();
        if (!hasDelivered() || missingBefore(start) != 0) {
            if (end - start < RUN_FRAMES * frameBytes) return false;
            if (!runsInPlace()) return leavePlace();
        }
        deliver();
        return true;
    }

    private boolean runsInPlace() {
        int counterEnd = start + frameBytes;
        return risingSteps(counterEnd, frameBytes, 1) == 1
                && risingSteps(counterEnd, frameBytes, RUN_STEPS) >= RUN_STEPS_IN_PLACE
                && !followsARamp(counterEnd);
    }

    private boolean leavePlace() throws ProtocolException {
        if (!hasDelivered()) {
            int otherBytes = command.frameBytes(model.other());
            if (end - start < RUN_FRAMES * otherBytes) return false;
            if (risingSteps(start + otherBytes, otherBytes, RUN_STEPS) == RUN_STEPS) {
                throw new ProtocolException("the amplifier sends " + otherBytes / sampleBytes
                        + " channels in a frame, where model=" + Settings.spelling(model) + " has "
                        + frameBytes / sampleBytes + "; set model=" + Settings.spelling(model.other()));
            }
        }
        skipByte();
        return true;
    }

    private boolean search() throws ProtocolException {
        if (end - start < (RUN_FRAMES + 1) * frameBytes) return false;
        if (!runsAt(start)) {
            skipByte();
            return true;
        }
        // A channel may happen to count too; the true counter is the one that has missed least.
        int best = start;
        for (int at = start + 1; at < start + frameBytes; at++) {
            if (hasDelivered() && runsAt(at) && missingBefore(at) < missingBefore(best)) best = at;
        }
        // The run's first counter is sound, but the damage may lie in the samples before it.
        start = best + frameBytes;
        skipped = 0;
        deliver();
        return true;
    }

    private void skipByte() throws ProtocolException {
        start++;
        skipped++;
        if (skipped > (long) frameBytes * command.rate() * (hasDelivered() ? SECONDS_TO_FIND_FRAMES_AGAIN : 1)) {
            throw new ProtocolException("what comes in has no frame counter; check that it is a Sessantaquattro"
                    + " that dials this port, and that model and mode are right");
        }
    }

    private boolean runsAt(int at) {
        return risingSteps(at + frameBytes, frameBytes, RUN_STEPS) == RUN_STEPS && !followsARamp(at + frameBytes);
    }

    /** The status comes before the counter and never counts, whereas test signals put ramps side by side. */
    private boolean followsARamp(int counterEnd) {
        return risingSteps(counterEnd - sampleBytes, frameBytes, RUN_STEPS) >= RUN_STEPS_IN_PLACE;
    }

    private int risingSteps(int firstEnd, int stride, int steps) {
        int rising = 0;
        for (int i = 0, at = firstEnd; i < steps; i++, at += stride) {
            if (((wordBefore(at + stride) - wordBefore(at)) & COUNTER_MASK) == 1) rising++;
        }
        return rising;
    }

    private int missingBefore(int at) {
        return (wordBefore(at + frameBytes) - lastCounter - 1) & COUNTER_MASK;
    }

    /** Only the counter's low 16 bits are used, since sources disagree on its width at 24 bits. */
    private int wordBefore(int at) {
        return (buffer[at - 2] & 0xFF) << 8 | (buffer[at - 1] & 0xFF);
    }

    private void deliver() {
        if (hasDelivered() && missingBefore(start) != 0) sink.lost(missingBefore(start));
        for (int c = 0, at = start; c < frame.length; c++, at += sampleBytes) {
            frame[c] = count(buffer, at, sampleBytes) * Command.MICROVOLTS_PER_COUNT;
        }
        accessories.deliver(buffer, start, sink);
        start += frameBytes;
        lastCounter = wordBefore(start);
        saturation.check(frame);
        sink.frame(frame);
    }

    static int count(byte[] bytes, int at, int sampleBytes) {
        int count = bytes[at] << 8 | (bytes[at + 1] & 0xFF);
        return sampleBytes == 3 ? count << 8 | (bytes[at + 2] & 0xFF) : count;
    }
}
