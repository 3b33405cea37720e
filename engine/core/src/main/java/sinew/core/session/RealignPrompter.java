package sinew.core.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Touch;
import sinew.api.device.Cue;
import sinew.api.output.State;
import sinew.core.acquisition.DeviceSlot;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.donning.Donning;
import sinew.core.donning.EffortGauge;
import sinew.core.donning.RealignGestures;
import sinew.core.loop.ControlLoop;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.thread.Scheduler;

/**
 * Asks the wearer for two gestures when the band may have moved, and realigns if they agree. The joints are still from
 * before the first prompt until the wearer has relaxed, which is judged by strength, since the model is in doubt.
 */
final class RealignPrompter implements Scheduler.Task {
    private static final double LOOK_SECONDS = 0.1;
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final double FASTEST_FOLLOWED = 100;
    private static final double GAUGED_SECONDS = 0.25;

    /** A buzz shakes the electrodes. */
    private static final double BUZZ_SECONDS = 0.8;

    private static final double ANSWER_SECONDS = 6;
    private static final double ONSET_SECONDS = 0.3;
    private static final double HOLD_SECONDS = 1.5;
    private static final double RELAXED_SECONDS = 1;

    private enum Effort {
        RESTS,
        CONTRACTS,
        UNKNOWN
    }

    private record Gauged(Set<Integer> silenced, EffortGauge gauge) {}

    private final Session session;
    private final DeviceSlot device;
    private final ControlLoop loop;
    private final Services services;
    private final RealignGestures gestures;
    private final Loudspeaker loudspeaker;
    private final PromptTiming timing = new PromptTiming();
    private CalibrationSet calibration;
    private @Nullable Gauged gauged;
    private boolean answered;
    private double seconds;
    private long lastHead;
    private long lastNanos;

    RealignPrompter(
            Session session,
            DeviceSlot device,
            ControlLoop loop,
            Services services,
            RealignGestures gestures,
            Loudspeaker loudspeaker) {
        this.session = session;
        this.device = device;
        this.loop = loop;
        this.services = services;
        this.gestures = gestures;
        this.loudspeaker = loudspeaker;
        calibration = session.configuration().calibration();
    }

    @Override
    public long work() throws InterruptedException {
        try {
            if (isTime()) prompt();
        } catch (CancellationException ended) {
            return DONE;
        } catch (RuntimeException e) {
            timing.dismiss();
            session.warn("the wearer cannot be prompted to realign: " + PluginFailure.describe(e));
        }
        return (long) (LOOK_NANOS / Math.min(device.speed().orElse(1), FASTEST_FOLLOWED));
    }

    /** Seconds as the wearer lives them, which a file or a simulation may pass faster than the clock. */
    private double now() {
        long nanos = services.scheduler().now();
        Ring ring = device.ring();
        long head = ring.head();
        seconds +=
                session.signal().isVirtual() ? (head - lastHead) / ring.signal().rate() : (nanos - lastNanos) / 1e9;
        lastHead = head;
        lastNanos = nanos;
        return seconds;
    }

    private boolean isTime() {
        if (calibrationChanged() || calibration.isEmpty()) timing.dismiss();
        Step step = session.latestStep().orElse(null);
        if (step == null
                || device.silence().isPresent()
                || step.cause() == Cause.ELECTRODES
                || step.cause() == Cause.SIGNAL) {
            timing.signalAbsent(now());
            return false;
        }
        timing.signalPresent(now());
        boolean doubts = step.cause() == Cause.DOUBT;
        boolean active = step.decision().state() == State.ACTIVE;
        if (doubts || active) timing.modelDoubts(doubts, now());
        if (!timing.due()) return false;
        Effort effort = effort();
        // A lost packet is no reason to start counting again.
        if (effort == Effort.UNKNOWN || step.cause() == Cause.GAP) return false;
        boolean inUse = step.movement().speed() != 0 || step.touch().strongest() > Touch.CONTACT;
        boolean attended = session.isHeld()
                || session.recorder().isBusy()
                || !session.signal().cue().equals(Cue.REST);
        return timing.ripe(effort == Effort.CONTRACTS, attended || inUse || !(doubts || active), now());
    }

    @SuppressWarnings("ReferenceEquality") // Every change to a calibration makes a new one.
    private boolean calibrationChanged() {
        CalibrationSet present = session.configuration().calibration();
        if (present == calibration) return false;
        calibration = present;
        gauged = null;
        return true;
    }

    private Effort effort() {
        Configuration configuration = session.configuration();
        Ring ring = device.ring();
        int wanted = ring.signal().frames(GAUGED_SECONDS);
        double[][] frames =
                ring.cleanBefore(ring.head(), wanted, configuration.device().channelsIn(ring));
        if (frames.length < Math.max(2, wanted / 2) || device.silence().isPresent()) return Effort.UNKNOWN;
        return gauge(configuration.signal().channels()).contracts(frames) ? Effort.CONTRACTS : Effort.RESTS;
    }

    private EffortGauge gauge(int channels) {
        Set<Integer> silenced = session.silenced();
        Gauged known = gauged;
        if (known == null || !known.silenced().equals(silenced)) {
            int[] healthy = IntStream.range(0, channels)
                    .filter(channel -> !silenced.contains(channel))
                    .toArray();
            known = new Gauged(silenced, new EffortGauge(calibration.repetitions(), gestures, healthy));
            gauged = known;
        }
        return known.gauge();
    }

    private void prompt() throws InterruptedException {
        answered = false;
        session.recorder().whileStill(() -> {
            try {
                session.warn(converse());
            } catch (BadInputException | PluginFailure e) {
                session.warn("the band was not realigned: " + PluginFailure.describe(e));
            } finally {
                timing.prompted(answered, now());
                loop.tell(state -> state.stillness().insistOnRest());
            }
            awaitRelaxed();
            return answered;
        });
    }

    /** Returns what came of it, for whoever reads the log. */
    private String converse() throws InterruptedException {
        Optional<Repetition> first = ask(gestures.first());
        if (first.isEmpty()) return "the wearer did not answer a prompt to realign, so nothing has changed";
        // A first gesture that shows nothing is refused before the wearer is troubled for a second.
        Donning.estimate(session.configuration().signal(), calibration.repetitions(), first.get());
        awaitRelaxed();
        Repetition second = ask(gestures.second())
                .orElseThrow(() -> new BadInputException("'" + gestures.second() + "' was not made to confirm it"));
        List<Realignment> outcome = new ArrayList<>();
        session.apply(Changes.realign(first.get(), services.recentSessions(), outcome::add)
                .checking(next ->
                        Donning.confirm(next.signal(), next.calibration().repetitions(), second)));
        awaitRelaxed();
        for (int times = 0; times < 2; times++) {
            device.buzz();
            beepUnlessFelt();
            pass(BUZZ_SECONDS);
        }
        return "the wearer has realigned the band: " + outcome.get(0).describe();
    }

    /** Empty if the wearer stays at rest. */
    private Optional<Repetition> ask(String label) throws InterruptedException {
        if (session.isHeld()) throw new BadInputException("the session was put on hold");
        beepUnlessFelt();
        session.recorder().ask(label);
        boolean listening = pass(BUZZ_SECONDS);
        for (double waited = BUZZ_SECONDS; listening && waited < ANSWER_SECONDS; waited += LOOK_SECONDS) {
            if (effort() == Effort.CONTRACTS) {
                answered = true;
                pass(ONSET_SECONDS);
                return Optional.of(session.recorder().record(label, HOLD_SECONDS));
            }
            listening = pass(LOOK_SECONDS);
        }
        // A prompt that was cut short was not ignored.
        answered |= !listening;
        return Optional.empty();
    }

    /** The simulated arm follows the cue itself. */
    private void beepUnlessFelt() {
        if (device.prompts() || session.signal().isVirtual()) return;
        try {
            loudspeaker.beep();
        } catch (IOException e) {
            throw new BadInputException(
                    "the device is not set to buzz for a prompt, and no sound can be played: " + e.getMessage(), e);
        }
    }

    /** Waits for as long as it takes, through a lost link too, unless the user holds the session or a file ends. */
    private void awaitRelaxed() throws InterruptedException {
        session.signal().release();
        double rested = 0;
        while (rested < RELAXED_SECONDS && !session.isHeld() && !device.ended()) {
            if (!pass(LOOK_SECONDS)) {
                timing.signalAbsent(now());
                services.scheduler().pause(LOOK_NANOS);
                if (Thread.interrupted()) throw new InterruptedException();
                rested = 0;
                continue;
            }
            timing.signalPresent(now());
            Effort effort = effort();
            if (effort != Effort.UNKNOWN) rested = effort == Effort.RESTS ? rested + LOOK_SECONDS : 0;
        }
    }

    /** Lets that much signal go by. It returns false if the signal stops or the user holds the session. */
    private boolean pass(double length) throws InterruptedException {
        Ring ring = device.ring();
        return session.signal()
                .advanceTo(
                        ring.head() + ring.signal().frames(length),
                        () -> device.silence().isPresent() || session.isHeld());
    }
}
