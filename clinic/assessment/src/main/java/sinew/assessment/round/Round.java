package sinew.assessment.round;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Positions;
import sinew.api.output.Decision;
import sinew.api.output.State;
import sinew.assessment.protocol.RoundSettings;
import sinew.assessment.protocol.TrialSequence;
import sinew.assessment.result.Results;
import sinew.assessment.trial.Rest;
import sinew.assessment.trial.Task;
import sinew.assessment.trial.TimedDecision;
import sinew.assessment.trial.Trial;
import sinew.core.configuration.Configuration;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.session.Annotations;
import sinew.core.session.LiveSignal;
import sinew.core.session.Session;
import sinew.core.store.JsonForms;
import sinew.report.chart.Json;

/** One round of a test. It only prompts and watches: the wearer alone moves the hand, between trials too. */
final class Round {
    private static final int LONGEST_PAUSE_SECONDS = 120;

    private final Session session;
    private final String test;
    private final RoundSettings values;
    private final TrialSequence course;
    private final Results results;
    private final Consumer<JsonObject> prompts;
    private final Placement placement;
    private final Configuration configuration;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Results.Entry entry;
    private List<Boolean> finished = List.of();
    private Positions pose;
    private double pausedSeconds;
    private volatile boolean stopped;
    private volatile LiveView view;

    /** A round that hands its live view to {@code prompts} whenever the wearer is asked for something new. */
    Round(
            Session session,
            String test,
            RoundSettings values,
            TrialSequence course,
            Results results,
            Placement placement,
            Consumer<JsonObject> prompts) {
        this.session = session;
        this.test = test;
        this.values = values;
        this.course = course;
        this.results = results;
        this.prompts = prompts;
        configuration = session.configuration();
        this.placement = placement;
        entry = placement.earlier().map(results::entryOf).orElseGet(() -> new Results.Entry(test, Instant.now()));
        pose = session.status().joints();
        notes.addAll(course.notes());
        placement.earlier().ifPresent(this::continueFrom);
        view = viewOf(new Rest(values.number("rest")), 0, false);
    }

    private void continueFrom(JsonObject earlier) {
        JsonArray trials = earlier.getAsJsonArray("trials");
        course.restore(trials, pose);
        finished = JsonForms.list(
                trials, trial -> JsonForms.field(trial, "success").getAsBoolean());
        pausedSeconds = earlier.get("pausedSeconds").getAsDouble();
        notes.addAll(JsonForms.list(earlier.get("notes"), JsonElement::getAsString));
        notes.add("The round was interrupted after trial " + trials.size() + ", and taken up again.");
    }

    JsonObject live() {
        return view.json();
    }

    void stop() {
        stopped = true;
    }

    /** The result, which is stored unless the round was stopped before its first trial was over. */
    JsonObject run() throws InterruptedException {
        JsonObject result = content();
        result.addProperty("test", test);
        try (StepClock clock = new StepClock(session)) {
            while (finished.size() < course.length() && perform(new Rest(values.number("rest")), clock)) {
                Trial trial = course.next(pose);
                if (!attempt(trial, clock)) break;
                finished = Stream.concat(finished.stream(), Stream.of(trial.succeeded()))
                        .toList();
                result = results.save(entry, content());
            }
        } finally {
            session.signal().release();
        }
        return result;
    }

    /** Performs a trial between the marks that a recording keeps of it. */
    private boolean attempt(Trial trial, StepClock clock) throws InterruptedException {
        Annotations annotations = session.signal().annotations();
        JsonObject which = placement.tags().deepCopy();
        which.addProperty("test", test);
        which.addProperty("trial", finished.size() + 1);
        annotations.beginTrial(test + " " + (finished.size() + 1), which);
        try {
            return perform(trial, clock);
        } finally {
            session.signal().release();
            JsonObject outcome = which.deepCopy();
            outcome.addProperty("finished", trial.isOver());
            if (trial.isOver()) TrialSequence.describe(trial, outcome);
            annotations.endTrial(outcome);
        }
    }

    /** Returns false if the round is stopped first. */
    private boolean perform(Task task, StepClock clock) throws InterruptedException {
        view = viewOf(task, 0, false);
        cue(task);
        prompts.accept(live());
        double elapsed = 0;
        double pause = 0;
        while (!task.isOver() && !stopped) {
            Optional<Step> step = clock.next(task.leastSecondsLeft());
            if (step.isPresent() && counts(step.get())) {
                // A calibration during the pause would have left a cue of its own.
                if (pause > 0) cue(task);
                pause = 0;
                elapsed += clock.stepSeconds();
                if (!step.get().joints().limb().equals(pose.limb())) throw brokenOff("the prosthesis was changed");
                pose = step.get().joints();
                task.observe(momentOf(step.get().decision(), elapsed));
            } else if (step.isPresent() || session.status().state() != State.ACTIVE) {
                double seconds = step.isPresent() ? clock.stepSeconds() : StepClock.POLL_SECONDS;
                if (pause == 0) session.signal().annotations().pause();
                pause += seconds;
                pausedSeconds += seconds;
                boolean ended = step.isEmpty() && session.signal().ended();
                if (ended || pause > LONGEST_PAUSE_SECONDS)
                    throw brokenOff(session.status().reason());
            }
            view = viewOf(task, elapsed, pause > 0);
        }
        return task.isOver();
    }

    private void cue(Task task) {
        LiveSignal signal = session.signal();
        task.target()
                .ifPresentOrElse(
                        target -> signal.cueTarget(target.pose(), target.tolerance()), () -> signal.cue(task.cue()));
    }

    /** A hold stops the clock, unless the model's own doubt is the cause: that is a part of how well it controls. */
    static boolean counts(Step step) {
        return !step.conditions().still() && (step.decision().state() == State.ACTIVE || step.cause() == Cause.DOUBT);
    }

    private TimedDecision momentOf(Decision decision, double elapsed) {
        boolean acted = decision.state() == State.ACTIVE && decision.acted() >= 0;
        String label = acted ? decision.labels().get(decision.acted()) : "";
        return new TimedDecision(
                elapsed, pose, configuration.adjustments().isRest(label) ? "" : label, decision.speed());
    }

    private BadInputException brokenOff(String reason) {
        return new BadInputException("the round broke off after " + finished.size() + " of " + course.length()
                + " trials, which are kept: " + reason);
    }

    private LiveView viewOf(Task task, double elapsed, boolean paused) {
        return new LiveView(
                test,
                course.length(),
                course.notes(),
                finished,
                task instanceof Rest,
                paused,
                task.cue(),
                task.target(),
                task.seconds(),
                elapsed,
                task.dwell(),
                task.progress());
    }

    private JsonObject content() {
        JsonObject json = course.scores();
        json.addProperty("state", finished.size() == course.length() ? "finished" : "unfinished");
        json.addProperty("planned", course.length());
        json.add("pausedSeconds", Json.number(pausedSeconds));
        json.addProperty("device", configuration.device().spec().id());
        json.addProperty("simulated", SessionAssessments.isSimulated(configuration));
        json.add("settings", values.json());
        json.add("pipeline", JsonForms.of(configuration.pipeline().toOptions()));
        if (!session.configuration().equals(configuration))
            notes.add("The session's settings changed during the round.");
        json.add("notes", Json.texts(notes));
        json.add("trials", course.trials());
        placement.tags().asMap().forEach(json::add);
        return json;
    }
}
