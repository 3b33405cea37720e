package sinew.assessment.experiment;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import sinew.api.BadInputException;
import sinew.assessment.Experiment;
import sinew.assessment.Participation;
import sinew.assessment.Participation.State;
import sinew.assessment.design.Design;
import sinew.assessment.design.ProtocolStep;
import sinew.assessment.design.ProtocolStep.Calibrate;
import sinew.assessment.design.Scheduled;
import sinew.assessment.experiment.Screen.Kind;
import sinew.assessment.result.Results;
import sinew.assessment.round.Placement;
import sinew.assessment.round.SessionAssessments;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.CuedRound;
import sinew.core.session.Session;

/** Takes a participant through their remaining steps, on one thread. A task starts only when a person says so. */
public final class ExperimentRun implements Experiment {
    private static final int TICK_MILLIS = 200;
    private static final String MOVES = " The hand will follow your muscles from the moment that you start.";

    private final Design design;
    private final Progress progress;
    private final Session session;
    private final SessionAssessments assessments;
    private final Announcer announcer;
    private final boolean rehearsal;
    private final Control control;
    private final Dialogue dialogue = new Dialogue();
    private final Stopper stopper = new Stopper();
    private volatile String trouble = "";
    private volatile boolean closed;

    /** In a rehearsal nobody is asked: breaks and forms are left out, and trouble ends the run. */
    public ExperimentRun(
            Design design,
            Progress progress,
            Session session,
            SessionAssessments assessments,
            Announcer announcer,
            boolean rehearsal) {
        this.design = design;
        this.progress = progress;
        this.session = session;
        this.assessments = assessments;
        this.announcer = announcer;
        this.rehearsal = rehearsal;
        control = new Control(session, assessments, design.name());
    }

    /** Returns when every step is over, or when the session has ended. */
    public void run() throws InterruptedException {
        while (!progress.remaining().isEmpty() && !closed) {
            try {
                takeStep();
            } catch (IOException | RuntimeException e) {
                if (closed || e instanceof CancellationException) return;
                trouble = PluginFailure.describe(e);
                if (!rehearsal) continue;
                throw new BadInputException(
                        design.source() + ", line "
                                + progress.remaining().get(0).line() + ": " + trouble,
                        e);
            }
        }
        if (!closed) show(new Screen(Kind.FINISHED, "The experiment is over. Thank you."));
    }

    /** The session is ending, so the step under way stays as it was stored. The caller interrupts the thread. */
    public void close() {
        closed = true;
    }

    private void takeStep() throws IOException, InterruptedException {
        Scheduled scheduled = progress.remaining().get(0);
        Reply reply = trouble.isEmpty()
                ? Reply.NEXT
                : ask(new Screen(Kind.TROUBLE, "Something went wrong. Please tell the experimenter."));
        trouble = "";
        progress.requireStored();
        State state = reply == Reply.NEXT ? perform(scheduled) : State.SKIPPED;
        if (state == State.BEGUN || closed) return;
        Optional<Participation.Step> begun = progress.begun();
        if (state != State.DONE && scheduled.step() instanceof Calibrate && begun.isPresent()) {
            control.install(scheduled, begun.get().firstRepetition());
        }
        progress.end(state);
        // The visit is stored as over before its farewell, so that the next one starts after it.
        if (scheduled.step() instanceof ProtocolStep.EndVisit farewell) ask(new Screen(Kind.FAREWELL, farewell.text()));
    }

    /** A step that was stopped stays begun. */
    private State perform(Scheduled scheduled) throws IOException, InterruptedException {
        ProtocolStep step = scheduled.step();
        if (step instanceof Calibrate calibrate) return calibrate(scheduled, calibrate);
        if (step instanceof ProtocolStep.Practise practise) return practise(scheduled, practise);
        if (step instanceof ProtocolStep.Test test) return test(scheduled, test);
        if (step instanceof ProtocolStep.Form form) return fillIn(form);
        if (step instanceof ProtocolStep.Break pause) return takeBreak(pause);
        if (step instanceof ProtocolStep.Instruct instruct) ask(new Screen(Kind.INSTRUCT, instruct.text()));
        if (step instanceof ProtocolStep.Don) session.don();
        return State.DONE;
    }

    private State calibrate(Scheduled scheduled, Calibrate step) throws InterruptedException {
        boolean optional = step.mode() == Calibrate.Mode.OPTIONAL;
        Reply reply = optional
                ? ask(new Screen(Kind.OPTIONAL, or(step.text(), "You may record the gestures once more, if you wish.")))
                : ask(new Screen(Kind.READY, or(step.text(), "Make and hold each gesture when it is shown.")));
        if (reply != Reply.NEXT) return reply == Reply.DECLINE ? State.DECLINED : State.SKIPPED;
        begin();
        // An attempt that was broken off may have left repetitions, which would count twice.
        int first = progress.begun().orElseThrow().firstRepetition();
        control.install(scheduled, step.mode() == Calibrate.Mode.AFRESH ? 0 : first);
        CuedRound round = step.round(scheduled.condition());
        show(new Screen(Kind.CALIBRATE, ""));
        return stopper.run(() -> round.run(session, prompt -> show(prompt, round))) ? State.DONE : State.BEGUN;
    }

    private void show(CuedRound.Prompt prompt, CuedRound round) {
        JsonObject details = new JsonObject();
        details.add(
                "prompt",
                prompt.toJson(round.repetitions(), session.signal().ring().head()));
        dialogue.update(new Screen(Kind.CALIBRATE, "", details));
        prompt.text(round.repetitions()).ifPresent(announcer::gesture);
    }

    private State practise(Scheduled scheduled, ProtocolStep.Practise step) throws InterruptedException {
        String text = or(step.text(), "Try the control as you like.");
        if (ask(new Screen(Kind.READY, text + MOVES)) != Reply.NEXT) return State.SKIPPED;
        begin();
        control.install(scheduled);
        Screen screen = new Screen(Kind.PRACTISE, text);
        show(screen.withSecondsLeft(step.seconds()));
        boolean over = stopper.run(() -> control.practise(step.seconds(), left -> {
            dialogue.update(screen.withSecondsLeft(left));
            return !dialogue.answered();
        }));
        return dialogue.answered() ? State.SKIPPED : over ? State.DONE : State.BEGUN;
    }

    private State test(Scheduled scheduled, ProtocolStep.Test step) throws IOException, InterruptedException {
        Optional<JsonObject> earlier = progress.result();
        if (earlier.filter(ExperimentRun::isFinished).isPresent()) return State.DONE;
        String text =
                earlier.isPresent() ? "The test goes on where it stopped." : or(step.text(), "A test comes next.");
        if (ask(new Screen(Kind.READY, text + MOVES)) != Reply.NEXT) return State.SKIPPED;
        begin();
        control.install(scheduled);
        show(new Screen(Kind.TEST, ""));
        JsonObject result =
                control.test(step, new Placement(progress.tags(), progress.seed(), earlier), announcer::trial);
        if (!isFinished(result)) return State.BEGUN;
        announcer.result(result);
        return State.DONE;
    }

    private static boolean isFinished(JsonObject round) {
        return round.get("state").getAsString().equals("finished");
    }

    private State fillIn(ProtocolStep.Form form) throws IOException, InterruptedException {
        if (progress.result().isPresent()) return State.DONE;
        if (rehearsal) return State.SKIPPED;
        begin();
        JsonObject details = new JsonObject();
        details.addProperty("form", form.id());
        details.addProperty("weighted", form.weighted());
        return ask(new Screen(Kind.FORM, form.text(), details)) == Reply.NEXT ? State.DONE : State.SKIPPED;
    }

    /** It goes by the clock, since the electrodes may be off. */
    private State takeBreak(ProtocolStep.Break step) throws InterruptedException {
        if (rehearsal) return State.SKIPPED;
        Screen screen = new Screen(Kind.BREAK, or(step.text(), "Take a break."));
        show(screen.withSecondsLeft(step.seconds()));
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Math.round(1000 * step.seconds()));
        while (end - System.nanoTime() > 0 && !dialogue.answered()) {
            dialogue.update(screen.withSecondsLeft((end - System.nanoTime()) / 1e9));
            Thread.sleep(TICK_MILLIS);
        }
        return dialogue.answered() ? State.SKIPPED : State.DONE;
    }

    private void begin() {
        progress.begin(session.configuration().calibration().nextId());
    }

    private static String or(String text, String usual) {
        return text.isEmpty() ? usual : text;
    }

    private void show(Screen screen) {
        dialogue.show(screen);
        announcer.screen(status());
    }

    private Reply ask(Screen screen) throws InterruptedException {
        if (rehearsal) return Reply.NEXT;
        show(screen);
        return dialogue.awaitReply();
    }

    @Override
    public JsonObject view() {
        Dialogue.Shown shown = dialogue.shown();
        Participation participation = progress.participation();
        Optional<Scheduled> present = progress.remaining().stream().findFirst();
        JsonObject json = shown.screen().toJson();
        json.addProperty("screen", shown.number());
        json.addProperty("step", Math.min(participation.over() + 1, participation.planned()));
        json.addProperty("steps", participation.planned());
        json.addProperty("part", present.map(Scheduled::part).orElse(0));
        json.addProperty("parts", design.conditions().size());
        json.addProperty("block", present.map(Scheduled::block).orElse(0));
        json.addProperty("blocks", design.blocks().size());
        return json;
    }

    @Override
    public JsonObject status() {
        JsonObject json = view();
        json.addProperty("experiment", design.name());
        json.addProperty("participant", progress.participation().participant());
        json.addProperty("number", progress.participation().number());
        json.addProperty(
                "condition",
                progress.remaining().stream()
                        .findFirst()
                        .filter(Scheduled::inBlock)
                        .map(present -> present.condition().name())
                        .orElse(null));
        json.addProperty("trouble", trouble);
        return json;
    }

    @Override
    public void reply(Reply reply, OptionalInt screen) {
        dialogue.reply(reply, screen, session.isHeld());
    }

    @Override
    public Optional<JsonObject> submit(String form, List<Double> answers, List<String> choices) {
        return dialogue.answerWith(
                screen -> new JsonPrimitive(form).equals(screen.details().get("form")), () -> {
                    JsonObject content = SessionAssessments.form(form).result(answers, choices);
                    if (choices.isEmpty() && view().get("weighted").getAsBoolean()) {
                        throw new BadInputException("this experiment also needs a choice from each pair");
                    }
                    progress.tags().asMap().forEach(content::add);
                    return assessments.store().save(new Results.Entry(form, Instant.now()), content);
                });
    }

    @Override
    public void stop() {
        stopper.stop();
    }

    @Override
    public void awaitPrompt() throws InterruptedException {
        dialogue.awaitPrompt();
    }
}
