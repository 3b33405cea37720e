package sinew.core.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.device.Cue;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Finite;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;

/** Records repetitions from the live signal, one at a time, while the joints stay still. */
public final class GestureRecorder {
    public static final double USUAL_SECONDS = 3;
    private static final int LONGEST_SECONDS = 120;
    private static final int START_SECONDS = 10;
    private static final int SILENCE_SECONDS = 1;

    /** Kept even when the filters in use need less, for the sake of those that may replace them. */
    private static final double LEAST_LEAD_IN_SECONDS = 1;

    private final Swapper swapper;
    private final Engine engine;
    private final LiveSignal signal;
    private final ReentrantLock recording = new ReentrantLock();

    /** Work during which the joints stay still. */
    @FunctionalInterface
    public interface Recording<T> {
        T run() throws InterruptedException;
    }

    GestureRecorder(Swapper swapper, LiveSignal signal) {
        this.swapper = swapper;
        this.signal = signal;
        engine = swapper.engine();
    }

    /** Keeps the joints still, and other recordings out, for a whole round of cues. The wearer rests afterwards. */
    public <T> T whileStill(Recording<T> work) throws InterruptedException {
        if (!recording.tryLock()) throw new BadInputException("another gesture is being recorded: wait for it");
        try {
            engine.loop().tell(loop -> loop.setStill(true));
            return work.run();
        } finally {
            boolean outermost = recording.getHoldCount() == 1;
            if (outermost) engine.loop().tell(loop -> loop.setStill(false));
            recording.unlock();
            signal.cue(Cue.REST);
        }
    }

    /** Cues the gesture and records the next so many seconds. A repetition with a gap in it is refused. */
    public Repetition record(String label, double seconds) throws InterruptedException {
        if (label.isBlank()) throw new BadInputException("a label cannot be empty");
        double shortest = swapper.configuration().pipeline().windowMillis() / 1000;
        if (!(seconds >= shortest && seconds <= LONGEST_SECONDS)) {
            throw new BadInputException("a repetition lasts from one window (" + Numbers.plain(shortest) + " s) to "
                    + LONGEST_SECONDS + " seconds, not " + Numbers.plain(seconds));
        }
        return whileStill(() -> {
            signal.cue(new Cue.Gesture(label));
            awaitSignal();
            return capture(label, seconds);
        });
    }

    /** How much signal before a repetition is kept with it, so that the filters have settled when it starts. */
    public double leadInSeconds() {
        int settling = swapper.pipeline()
                .build()
                .map(build -> build.pipeline().frontEnd().settlingFrames())
                .orElse(0);
        return Math.max(settling / signal.ring().signal().rate(), LEAST_LEAD_IN_SECONDS);
    }

    void awaitSignal() throws InterruptedException {
        if (swapper.device().silence().isEmpty()) return;
        long deadline = engine.now() + TimeUnit.SECONDS.toNanos(START_SECONDS);
        if (!signal.advanceTo(signal.ring().head() + 1, () -> engine.now() > deadline)) {
            throw new PluginFailure(
                    "nothing was recorded: " + swapper.device().silence().orElse("no signal came"));
        }
    }

    private Repetition capture(String label, double seconds) throws InterruptedException {
        Ring ring = signal.ring();
        int[] channels = swapper.configuration().device().channelsIn(ring);
        long start = ring.head();
        long end = start + ring.signal().frames(seconds);
        List<double[]> frames =
                new ArrayList<>(List.of(ring.cleanBefore(start, ring.signal().frames(leadInSeconds()), channels)));
        int leadIn = frames.size();
        Supplier<String> elapsed =
                () -> Numbers.rounded((ring.head() - start) / ring.signal().rate(), 2) + " s";
        for (long index = start; index < end; index++) {
            // A second at a time, so that a long repetition never outruns the ring.
            if (index == ring.head()
                    && !advance(ring, Math.min(end, index + ring.signal().frames(1)))) {
                throw refusal("the signal stopped after " + elapsed.get() + " ("
                        + swapper.device().silence().orElse("the device was changed") + ")");
            }
            double[] frame = new double[channels.length];
            if (ring.followsGap(index) && index == start) frames.clear();
            if (frames.isEmpty()) leadIn = 0;
            if ((ring.followsGap(index) && index > start) || !ring.read(index, channels, frame)) {
                throw refusal("the signal has a gap, where samples were lost");
            }
            if (!Finite.all(frame)) throw refusal("the signal has a non-finite sample (NaN) in it");
            frames.add(frame);
        }
        signal.advanceTo(end, () -> false);
        return Repetition.labelled(
                label, frames.toArray(double[][]::new), leadIn, 0, "the live recording of '" + label + "'");
    }

    private boolean advance(Ring ring, long sample) throws InterruptedException {
        long began = engine.now();
        long patience = TimeUnit.SECONDS.toNanos(SILENCE_SECONDS);
        return signal.advanceTo(sample, () -> swapper.device().silence().isPresent() && engine.now() - began > patience)
                && signal.ring() == ring;
    }

    private static BadInputException refusal(String cause) {
        return new BadInputException("the repetition was not kept: " + cause + "; record it again");
    }
}
