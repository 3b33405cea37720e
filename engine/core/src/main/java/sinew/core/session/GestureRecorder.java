package sinew.core.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.device.Cue;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.calibration.Repetition;
import sinew.core.loop.ControlLoop;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.Finite;
import sinew.core.signal.Ring;
import sinew.core.swap.Swaps;

/** Records repetitions from the live signal, one at a time, while the joints stay still. */
public final class GestureRecorder {
    public static final double USUAL_SECONDS = 3;
    private static final int LONGEST_SECONDS = 120;
    private static final int START_SECONDS = 10;
    private static final int SILENCE_SECONDS = 1;
    private static final int RELAXING_SECONDS = 3;

    /** Kept even when the filters in use need less, for the sake of those that may replace them. */
    private static final double LEAST_LEAD_IN_SECONDS = 1;

    private final DeviceSlot device;
    private final ControlLoop loop;
    private final Swaps swaps;
    private final LongSupplier clock;
    private final LiveSignal signal;
    private final ReentrantLock recording = new ReentrantLock();

    /** Work that waits for signal or for a change. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws InterruptedException;
    }

    /**
     * A recorded hold.
     *
     * @param end the ring's count of frames after its last
     */
    record Held(Repetition repetition, Ring ring, long end) {}

    GestureRecorder(LiveSignal signal, DeviceSlot device, ControlLoop loop, Swaps swaps, LongSupplier clock) {
        this.signal = signal;
        this.device = device;
        this.loop = loop;
        this.swaps = swaps;
        this.clock = clock;
    }

    /**
     * Keeps the joints still, and other recordings out, for a whole round of cues and the refit that follows it. They stay
     * still afterwards, until the model in force has seen the wearer relax.
     */
    public <T> T whileStill(Work<T> work) throws InterruptedException {
        if (!recording.tryLock()) throw new BadInputException("another gesture is being recorded: wait for it");
        try {
            loop.tell(state -> state.stillness().beginRecording());
            return work.run();
        } finally {
            boolean outermost = recording.getHoldCount() == 1;
            if (outermost) loop.tell(state -> state.stillness().endRecording());
            recording.unlock();
            signal.release();
        }
    }

    /** True while somebody keeps the joints still. */
    boolean isBusy() {
        return recording.isLocked();
    }

    /** Cues the gesture and records the next so many seconds. A repetition with a gap in it is refused. */
    public Repetition record(String label, double seconds) throws InterruptedException {
        return record(label, seconds, 0).repetition();
    }

    /** Likewise, with a lead-in that is longer by an edge of so many seconds. */
    Held record(String label, double seconds, double edgeSeconds) throws InterruptedException {
        if (label.isBlank()) throw new BadInputException("a label cannot be empty");
        double shortest = swaps.configuration().pipeline().windowMillis() / 1000;
        if (!(seconds >= shortest && seconds <= LONGEST_SECONDS)) {
            throw new BadInputException("a repetition lasts from one window (" + Numbers.plain(shortest) + " s) to "
                    + LONGEST_SECONDS + " seconds, not " + Numbers.plain(seconds));
        }
        return whileStill(() -> {
            expect(label);
            signal.cueHeld(new Cue.Gesture(label));
            awaitSignal();
            Held held = capture(label, seconds, edgeSeconds);
            if (isRest(label)) loop.tell(state -> state.stillness().relaxed());
            return held;
        });
    }

    /**
     * The hold with that much of the signal on each side, which must have come by now. The edges are trimmed, so only a
     * learner of whole gestures sees them. They are left out for rest, and where the signal has a gap.
     */
    Repetition withEdges(Held held, double edgeSeconds) {
        Repetition hold = held.repetition();
        Ring ring = held.ring();
        int edge = Math.min(hold.leadIn(), ring.signal().frames(edgeSeconds));
        if (isRest(hold.label()) || ring != signal.ring() || ring.head() < held.end() + edge) return hold;
        double[][] after = ring.cleanBefore(
                held.end() + edge, edge + 1, swaps.configuration().device().channelsIn(ring));
        if (after.length <= edge) return hold;
        double[][] frames = Stream.concat(
                        Arrays.stream(hold.frames()), Arrays.stream(after).skip(1))
                .toArray(double[][]::new);
        return Repetition.labelled(hold.label(), frames, hold.leadIn() - edge, edge, hold.origin())
                .withAuxiliary(hold.auxiliary().plus(ring.auxiliaryBetween(held.end(), held.end() + edge)));
    }

    /** Cues a gesture, which the wearer may go on holding after the recording. */
    void ask(String label) {
        expect(label);
        signal.leadUp(new Cue.Gesture(label));
    }

    private void expect(String label) {
        if (!isRest(label)) loop.tell(state -> state.stillness().prompted(label));
    }

    /** Waits a little for the wearer to relax, unless that would use up a file. The joints wait for as long as it takes. */
    public void awaitRelaxing() throws InterruptedException {
        long end = signal.ring().head() + signal.ring().signal().frames(RELAXING_SECONDS);
        while (!device.canEnd()
                && !loop.view().still().isEmpty()
                && !loop.holds().awaitsResume()
                && loop.nextDecision() <= end) {
            if (!signal.advanceTo(loop.nextDecision(), () -> device.silence().isPresent())) return;
        }
    }

    private boolean isRest(String label) {
        return swaps.configuration().adjustments().isRest(label);
    }

    /** How much signal before a repetition is kept with it, so that the filters have settled when it starts. */
    public double leadInSeconds() {
        int settling = swaps.pipeline()
                .map(pipeline -> pipeline.frontEnd().settlingFrames())
                .orElse(0);
        return Math.max(settling / signal.ring().signal().rate(), LEAST_LEAD_IN_SECONDS);
    }

    /** Waits for signal that is fresh: what a stalled link still has to deliver was made before the cue. */
    void awaitSignal() throws InterruptedException {
        long deadline = clock.getAsLong() + TimeUnit.SECONDS.toNanos(START_SECONDS);
        BooleanSupplier overdue = () -> clock.getAsLong() > deadline;
        while (device.silence().isPresent() || comesLate()) {
            if (overdue.getAsBoolean() || !signal.advanceTo(signal.ring().head() + 1, overdue)) {
                throw new PluginFailure(
                        "nothing was recorded: " + device.silence().orElse("no fresh signal came"));
            }
        }
    }

    private boolean comesLate() {
        Ring ring = signal.ring();
        return !signal.isVirtual() && ring.head() > ring.origin() && ring.cameLate(ring.head() - 1);
    }

    private Held capture(String label, double seconds, double edgeSeconds) throws InterruptedException {
        Ring ring = signal.ring();
        int[] channels = swaps.configuration().device().channelsIn(ring);
        long start = ring.head();
        long end = start + ring.signal().frames(seconds);
        signal.annotations().label(start, label);
        List<double[]> frames = new ArrayList<>(
                List.of(ring.cleanBefore(start, ring.signal().frames(leadInSeconds() + edgeSeconds), channels)));
        int leadIn = frames.size();
        List<double[]> auxiliary = new ArrayList<>(
                List.of(ring.auxiliaryBetween(start - leadIn, start).rows()));
        Supplier<String> elapsed =
                () -> Numbers.rounded((ring.head() - start) / ring.signal().rate(), 2) + " s";
        for (long index = start; index < end; index++) {
            // A second at a time, so that a long repetition never outruns the ring.
            if (index == ring.head()
                    && !advance(ring, Math.min(end, index + ring.signal().frames(1)))) {
                throw refusal("the signal stopped after " + elapsed.get() + " ("
                        + device.silence().orElse("the device was changed") + ")");
            }
            double[] frame = new double[channels.length];
            if (ring.followsGap(index) && index == start) {
                frames.clear();
                auxiliary.clear();
            }
            if (frames.isEmpty()) leadIn = 0;
            if ((ring.followsGap(index) && index > start) || !ring.read(index, channels, frame)) {
                throw refusal("the signal has a gap, where samples were lost");
            }
            for (double value : frame) {
                if (!Finite.sample(value)) throw refusal("the signal has " + Finite.describe(value) + " in it");
            }
            frames.add(frame);
            auxiliary.addAll(List.of(ring.auxiliaryBetween(index, index + 1).rows()));
        }
        signal.annotations().label(end, "");
        signal.advanceTo(end, () -> false);
        return new Held(
                Repetition.labelled(
                                label,
                                frames.toArray(double[][]::new),
                                leadIn,
                                0,
                                "the live recording of '" + label + "'")
                        .withAuxiliary(AuxiliaryTable.of(ring.streams(), auxiliary)),
                ring,
                end);
    }

    private boolean advance(Ring ring, long sample) throws InterruptedException {
        long began = clock.getAsLong();
        long patience = TimeUnit.SECONDS.toNanos(SILENCE_SECONDS);
        return signal.advanceTo(sample, () -> device.silence().isPresent() && clock.getAsLong() - began > patience)
                && signal.ring() == ring;
    }

    private static BadInputException refusal(String cause) {
        return new BadInputException("the repetition was not kept: " + cause + "; record it again");
    }
}
