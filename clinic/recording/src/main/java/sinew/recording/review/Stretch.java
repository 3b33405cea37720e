package sinew.recording.review;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.Motion;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;
import sinew.core.control.Cause;
import sinew.core.donning.Donning;
import sinew.core.signal.AuxiliaryTable;
import sinew.core.signal.Finite;
import sinew.core.signal.Ring;
import sinew.core.store.SavedModel;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Outline.Part;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.Snapshot;
import sinew.recording.replay.Replay;
import sinew.recording.replay.ReplayPlan;

/**
 * Cuts recorded signal in which nothing was meant into repetitions of rest, one for each clean run. Gaps, interference
 * and the time of a faulty electrode are left out, since they would spoil the model.
 */
final class Stretch {
    /** As a gesture that is recorded live has. */
    private static final double LEAD_IN_SECONDS = 1;

    private final SavedModel model;
    private final WallClock clock;
    private final String label;
    private final List<Repetition> cut = new ArrayList<>();
    private final List<double[]> frames = new ArrayList<>();
    private final List<double[]> auxiliary = new ArrayList<>();
    private Optional<Snapshot> then = Optional.empty();
    private AuxiliaryTable beside = AuxiliaryTable.NONE;
    private int leadIn;
    private long began;
    /** The index of the run's first frame, lead-in included. */
    private long first;

    private long spoiltUntil;

    /** The repetitions are for that model, which is the one in force. */
    Stretch(SavedModel model, WallClock clock) {
        this.model = model;
        this.clock = clock;
        label = model.adjustments().restAmong(model.calibration().labels()).orElse(Motion.REST);
    }

    List<Repetition> cut(List<Part> parts, ReplayPlan plan) throws IOException, InterruptedException {
        for (Part part : parts) {
            spoiltUntil = 0;
            try (Replay replay = Replay.open(part.file(), plan).skippingTo(Long.MAX_VALUE)) {
                for (Optional<Entry> next = replay.next(); next.isPresent(); next = replay.next()) {
                    if (next.get() instanceof DecisionRow && replay.isPast(part)) break;
                    if (replay.playing() && replay.isIn(part)) take(next.get(), replay, plan);
                }
            }
            endRun();
        }
        if (cut.isEmpty()) {
            throw new BadInputException("that stretch has too little clean signal: it is too short,"
                    + " or has gaps, interference or a faulty electrode");
        }
        return cut;
    }

    private void take(Entry entry, Replay replay, ReplayPlan plan) {
        if (entry instanceof Entry.Frame) frame(replay, plan);
        else if (entry instanceof DecisionRow row && isSpoilt(row, replay.snapshot())) leaveOut(row.sample());
    }

    private static boolean isSpoilt(DecisionRow row, Snapshot snapshot) {
        return row.cause() == Cause.SIGNAL
                || row.cause() == Cause.ELECTRODES
                || row.conditions().suspect()
                || !snapshot.silenced().isEmpty();
    }

    /** Frames come before the decisions on them, so the spoilt window and some after it have been taken already. */
    private void leaveOut(long windowEnd) {
        spoiltUntil = windowEnd;
        int clean = (int) Math.max(0, Math.min(frames.size(), windowEnd - window() - first));
        frames.subList(clean, frames.size()).clear();
        auxiliary.subList(Math.min(clean, auxiliary.size()), auxiliary.size()).clear();
        endRun();
    }

    private int window() {
        return model.signal().frames(model.pipeline().windowMillis() / 1000);
    }

    private void frame(Replay replay, ReplayPlan plan) {
        Ring ring = replay.ring();
        Snapshot snapshot = replay.snapshot();
        long index = ring.head() - 1;
        int[] channels = snapshot.selected();
        double[] frame = new double[channels.length];
        boolean sound = ring.read(index, channels, frame) && Finite.samples(frame);
        if (!sound || ring.followsGap(index) || !sameSignal(snapshot)) endRun();
        if (!sound) return;
        if (frames.isEmpty()) {
            model.requireSignal(snapshot.model().signal(), "that recording", plan.warnings());
            then = Optional.of(snapshot);
            long most = Math.min(ring.signal().frames(LEAD_IN_SECONDS), index - spoiltUntil);
            if (!ring.followsGap(index)) frames.addAll(List.of(ring.cleanBefore(index, (int) most, channels)));
            leadIn = frames.size();
            first = index - leadIn;
            beside = ring.auxiliaryBetween(index - leadIn, index);
            auxiliary.addAll(List.of(beside.rows()));
            began = replay.time();
        }
        frames.add(frame);
        auxiliary.addAll(List.of(ring.auxiliaryBetween(index, index + 1).rows()));
    }

    private boolean sameSignal(Snapshot snapshot) {
        return then.filter(old ->
                        old.whole().equals(snapshot.whole()) && old.channels().equals(snapshot.channels()))
                .isPresent();
    }

    private void endRun() {
        int length = frames.size() - leadIn;
        if (length >= 2 * window()) {
            Period run = new Period(
                    began, began + Math.round(1000 * length / model.signal().rate()));
            Repetition recorded = Repetition.labelled(
                            label,
                            frames.toArray(double[][]::new),
                            leadIn,
                            0,
                            "the recording of " + clock.readable(run))
                    .withAuxiliary(AuxiliaryTable.of(beside.streams(), auxiliary));
            cut.add(turnSince(then.orElseThrow().model())
                    .map(turn -> turn.apply(recorded))
                    .orElse(recorded));
        }
        frames.clear();
        auxiliary.clear();
        leadIn = 0;
    }

    /** How the calibration has been realigned since then, seen from repetitions that it had then and has now. */
    private Optional<Realignment> turnSince(SavedModel earlier) {
        Optional<BadInputException> refusal = Optional.empty();
        for (Wearing now : model.calibration().wearings()) {
            for (Wearing before : earlier.calibration().wearings()) {
                if (before.number() != now.number() || before.kept().isEmpty()) continue;
                if (before.turns().equals(now.turns())) return Optional.empty();
                for (Repetition cue : now.repetitions()) {
                    try {
                        return Optional.of(Donning.estimate(model.signal(), before.repetitions(), cue));
                    } catch (BadInputException noContraction) {
                        refusal = Optional.of(noContraction);
                    }
                }
            }
        }
        if (refusal.isEmpty()) return Optional.empty();
        throw new BadInputException(
                "the electrodes have been realigned since, and that stretch cannot be turned to match", refusal.get());
    }
}
