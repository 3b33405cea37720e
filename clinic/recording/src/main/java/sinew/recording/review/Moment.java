package sinew.recording.review;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Limb;
import sinew.api.Signal;
import sinew.core.control.Step;
import sinew.core.plugin.PluginFailure;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Outline.Part;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.replay.Replay;
import sinew.recording.replay.ReplayPlan;

/**
 * The signal, scores and joints of some seconds. Recordings have no scores, so the pipeline is run again: from shortly
 * before if that gives the recorded decisions, and otherwise from as far back as someone would wait for.
 */
final class Moment {
    private static final long SHORT_RUN_UP_MILLIS = 20_000;

    /** Samples of all channels together: an hour of a Myo, which is the longest piece. */
    private static final double LONG_RUN_UP_SAMPLES = 3660 * 200 * 8;

    private static final long NO_RUN = -1;

    private final Period period;
    private final List<Part> parts;
    private final WallClock clock;

    /** One or more parts, which cover the period in order. */
    Moment(Period period, List<Part> parts, WallClock clock) {
        this.period = period;
        this.parts = parts;
        this.clock = clock;
    }

    JsonObject json(ReplayPlan asRecorded, Optional<ReplayPlan> other) throws IOException, InterruptedException {
        Recorded recorded = recorded(asRecorded);
        JsonObject json = new JsonObject();
        json.addProperty("from", clock.iso(period.from()));
        json.addProperty("seconds", period.seconds());
        json.add("signal", recorded.envelope.json());
        json.add("recorded", recorded.curves.json(clock));
        if (other.isPresent())
            json.add(
                    "other",
                    new Other(Math.max(recorded.runUp, SHORT_RUN_UP_MILLIS))
                            .play(other.get())
                            .json(clock));
        return json;
    }

    private Recorded recorded(ReplayPlan plan) throws IOException, InterruptedException {
        Recorded run = new Recorded(SHORT_RUN_UP_MILLIS);
        try {
            run.play(plan);
            if (!run.agrees && run.longRunUp > run.runUp) {
                run = new Recorded(run.longRunUp);
                run.play(plan);
            }
            if (!run.agrees) {
                plan.warnings()
                        .accept("the scores are approximate: played again, the pipeline does not decide quite as it"
                                + " did then. The signal and the joints are as recorded");
            }
        } catch (BadInputException | PluginFailure e) {
            run = new Recorded(NO_RUN);
            run.play(plan);
            plan.warnings()
                    .accept("there are no scores, since the recorded pipeline cannot be run: "
                            + PluginFailure.describe(e));
        }
        return run;
    }

    /** One run through the parts. */
    private abstract class Run {
        final Curves curves = new Curves(period, parts.get(0).file());
        final long runUp;

        Run(long runUp) {
            this.runUp = runUp;
        }

        /** The joints begin where the recorded ones did: a hand that had been opened earlier could not open now. */
        void before(Replay replay, DecisionRow row) {
            Limb limb = replay.snapshot().limb();
            curves.place(row.positions(limb));
            replay.place(row.positions(limb), row.grip(limb));
        }

        /** Called for every entry before a part. */
        void approach(Replay replay) {}

        abstract void within(Replay replay, Entry entry);

        Curves play(ReplayPlan plan) throws IOException, InterruptedException {
            for (Part part : parts) {
                try (Replay replay = Replay.open(part.file(), plan)) {
                    play(
                            replay.skippingTo(
                                    runUp == NO_RUN
                                            ? Long.MAX_VALUE
                                            : part.period().from() - runUp),
                            part);
                }
            }
            return curves;
        }

        private void play(Replay replay, Part part) throws IOException, InterruptedException {
            boolean begun = false;
            for (Optional<Entry> next = replay.next(); next.isPresent(); next = replay.next()) {
                if (!replay.playing()) continue;
                if (next.get() instanceof Entry.Placed placed) curves.place(placed.joints());
                if (replay.isIn(part)) {
                    begun = true;
                    within(replay, next.get());
                    continue;
                }
                if (!begun) approach(replay);
                if (next.get() instanceof DecisionRow row) {
                    if (replay.isPast(part)) return;
                    // Only the last few matter, and there may be a day of them.
                    if (replay.time() >= part.period().from() - SHORT_RUN_UP_MILLIS) before(replay, row);
                }
            }
        }
    }

    private final class Recorded extends Run {
        final Envelope envelope = new Envelope(period);
        boolean agrees = true;
        long longRunUp;

        Recorded(long runUp) {
            super(runUp);
        }

        @Override
        void within(Replay replay, Entry entry) {
            if (entry instanceof Entry.Frame frame)
                envelope.add(replay.time(), frame.values(), replay.snapshot().selected());
            if (!(entry instanceof DecisionRow row)) return;
            Optional<Step> step = replay.steps().stream().findFirst();
            agrees &= step.filter(one -> row.decidesLike(DecisionRow.of(one))).isPresent();
            curves.add(replay.time(), row, replay.labels(), replay.snapshot().limb(), step.map(Step::decision));
            Signal signal = replay.snapshot().model().signal();
            longRunUp = Math.round(1000 * LONG_RUN_UP_SAMPLES / (signal.rate() * signal.channels()));
        }
    }

    /** Its joints go on from one part to the next as it left them. */
    private final class Other extends Run {
        private @Nullable Step latest;

        Other(long runUp) {
            super(runUp);
        }

        @Override
        void before(Replay replay, DecisionRow row) {
            if (latest == null) super.before(replay, row);
        }

        @Override
        void approach(Replay replay) {
            if (latest != null)
                replay.place(latest.joints().byId(), latest.decision().grip());
        }

        @Override
        void within(Replay replay, Entry entry) {
            if (!(entry instanceof DecisionRow row)) return;
            double rate = replay.snapshot().whole().rate();
            for (Step step : replay.steps()) {
                long early = Math.round(1000 * (row.sample() - step.decision().sample()) / rate);
                curves.add(
                        replay.time() - early,
                        DecisionRow.of(step),
                        step.decision().labels(),
                        step.joints().limb(),
                        Optional.of(step.decision()));
                latest = step;
            }
        }
    }
}
