package sinew.core.acquisition;

import java.util.Arrays;
import sinew.api.AuxiliaryStream;
import sinew.core.loop.ControlLoop;
import sinew.core.signal.Ring;

/**
 * One auxiliary stream on its way into the ring. Samples that come in a burst get a frame each, and a stream that has
 * been silent for too many frames is written as stopped. For the ring's writer; it does not allocate.
 */
final class AuxiliaryQueue {
    private static final int LONGEST_BURST = 8;
    private static final int MISSED_SAMPLES = 3;

    private final Ring ring;
    private final int stream;
    private final double[][] waiting;
    private final double[] stopped;
    private final long patience;
    private long added;
    private long taken;
    private long silentFrames;
    private boolean flowing;

    AuxiliaryQueue(Ring ring, int stream) {
        this.ring = ring;
        this.stream = stream;
        AuxiliaryStream described = ring.streams().get(stream);
        // A queue that never drains would only delay a stream that is as fast as the frames.
        waiting = new double[described.rate() < ring.signal().rate() ? LONGEST_BURST : 1]
                [described.channels().size()];
        stopped = new double[described.channels().size()];
        Arrays.fill(stopped, Double.NaN);
        patience = ring.signal().frames(Math.max(ControlLoop.STALE_NANOS / 1e9, MISSED_SAMPLES / described.rate()));
    }

    void add(double[] values) {
        System.arraycopy(values, 0, waiting[(int) (added++ % waiting.length)], 0, stopped.length);
        taken = Math.max(taken, added - waiting.length);
    }

    /** Call it before each frame is written. */
    void beforeFrame() {
        if (taken < added) {
            ring.writeAuxiliary(stream, waiting[(int) (taken++ % waiting.length)], 0);
            silentFrames = 0;
            flowing = true;
        } else {
            pass(1);
        }
    }

    /** So many frames have gone by without a sample. */
    void pass(long frames) {
        silentFrames += frames;
        if (silentFrames > patience && taken == added) stop();
    }

    void stop() {
        if (flowing) ring.writeAuxiliary(stream, stopped, 0);
        flowing = false;
        taken = added;
    }
}
