package sinew.assessment.round;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.output.State;
import sinew.assessment.Assessments;
import sinew.assessment.Experiment;
import sinew.assessment.Form;
import sinew.assessment.Protocol;
import sinew.assessment.control.ControlRange;
import sinew.assessment.form.Questionnaire;
import sinew.assessment.protocol.Procedure;
import sinew.assessment.protocol.RoundSettings;
import sinew.assessment.protocol.TrialSequence;
import sinew.assessment.result.Results;
import sinew.assessment.result.ResultsCsv;
import sinew.core.configuration.Configuration;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.core.status.Status;

/** The assessments of one session. */
public final class SessionAssessments implements Assessments {
    private static final String SIMULATED_ARM = "simulated";

    private final Session session;
    private final Supplier<Optional<PatientRecord>> patient;
    private final Results results;
    private final AtomicReference<@Nullable Round> running = new AtomicReference<>();
    private volatile @Nullable Experiment experiment;

    public SessionAssessments(Session session, Supplier<Optional<PatientRecord>> patient) {
        this.session = session;
        this.patient = patient;
        results = new Results(patient, session::warn);
    }

    public static boolean isSimulated(Configuration configuration) {
        return configuration.device().spec().id().equals(SIMULATED_ARM);
    }

    public static Procedure test(String id) {
        return named("test", id, Procedure.all(), any -> any.protocol().id());
    }

    public static Questionnaire form(String id) {
        return named("form", id, Questionnaire.all(), any -> any.form().id());
    }

    public Optional<String> patientId() {
        return patient.get().map(PatientRecord::patientId);
    }

    public Results store() {
        return results;
    }

    /** From now on the experiment gets the forms that it asks for, and hears of a stop. */
    public void serve(Experiment begun) {
        experiment = begun;
    }

    @Override
    public Optional<Experiment> experiment() {
        return Optional.ofNullable(experiment);
    }

    @Override
    public List<Protocol> tests() {
        return Procedure.all().stream().map(Procedure::protocol).toList();
    }

    @Override
    public JsonObject run(String test, Settings settings, Consumer<JsonObject> prompts) throws InterruptedException {
        return run(test, settings, new Placement(new JsonObject(), results.count() + 1, Optional.empty()), prompts);
    }

    public JsonObject run(String test, Settings settings, Placement placement, Consumer<JsonObject> prompts)
            throws InterruptedException {
        Procedure procedure = test(test);
        RoundSettings values = new RoundSettings(procedure.protocol().description(), settings, placement.seed());
        requireControl();
        TrialSequence course = procedure.plan(values, ControlRange.of(session));
        Round round = new Round(session, test, values, course, results, placement, prompts);
        if (!running.compareAndSet(null, round)) {
            throw new BadInputException("another round is under way: wait for it, or end it with 'assess stop'");
        }
        try {
            return round.run();
        } finally {
            running.set(null);
        }
    }

    private void requireControl() {
        Status status = session.status();
        if (status.state() == State.UNCALIBRATED) {
            throw new BadInputException("a test needs a calibration: " + status.reason());
        }
        if (status.state() == State.HOLD) {
            boolean calibrated = status.labels().size() > 1;
            throw new BadInputException("a test cannot start in hold: " + status.reason()
                    + (calibrated ? "" : "; it needs a calibration too"));
        }
    }

    @Override
    public Optional<JsonObject> live() {
        return Optional.ofNullable(running.get()).map(Round::live);
    }

    @Override
    public void stop() {
        Optional.ofNullable(running.get()).ifPresent(Round::stop);
        experiment().ifPresent(Experiment::stop);
    }

    @Override
    public List<Form> forms() {
        return Questionnaire.all().stream().map(Questionnaire::form).toList();
    }

    @Override
    public JsonObject submit(String form, List<Double> answers, List<String> choices) {
        return experiment()
                .flatMap(present -> present.submit(form, answers, choices))
                .orElseGet(() -> results.save(
                        new Results.Entry(form, Instant.now()), form(form).result(answers, choices)));
    }

    @Override
    public JsonArray results() throws IOException {
        return results.all();
    }

    @Override
    public int resultChanges() {
        return results.changes();
    }

    @Override
    public String csv() throws IOException {
        return ResultsCsv.of(results());
    }

    private static <T> T named(String kind, String id, List<T> all, Function<T, String> idOf) {
        List<String> ids = all.stream().map(idOf).toList();
        if (ids.contains(id)) return all.get(ids.indexOf(id));
        throw new BadInputException("there is no " + kind + " '" + id + "'; choose from " + String.join(", ", ids));
    }
}
