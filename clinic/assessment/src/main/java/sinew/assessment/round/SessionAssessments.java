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
import sinew.assessment.Form;
import sinew.assessment.Protocol;
import sinew.assessment.control.ControlRange;
import sinew.assessment.form.Questionnaire;
import sinew.assessment.protocol.Procedure;
import sinew.assessment.protocol.RoundSettings;
import sinew.assessment.protocol.TrialSequence;
import sinew.assessment.result.Results;
import sinew.assessment.result.ResultsCsv;
import sinew.core.session.PatientRecord;
import sinew.core.session.Session;
import sinew.core.status.Status;

/** The assessments of one session. */
public final class SessionAssessments implements Assessments {
    private final Session session;
    private final Results results;
    private final AtomicReference<@Nullable Round> running = new AtomicReference<>();

    public SessionAssessments(Session session, Supplier<Optional<PatientRecord>> patient) {
        this.session = session;
        results = new Results(patient, session::warn);
    }

    @Override
    public List<Protocol> tests() {
        return Procedure.all().stream().map(Procedure::protocol).toList();
    }

    @Override
    public JsonObject run(String test, Settings settings, Consumer<JsonObject> prompts) throws InterruptedException {
        Procedure procedure =
                named("test", test, Procedure.all(), any -> any.protocol().id());
        RoundSettings values = new RoundSettings(procedure.protocol().description(), settings, results.count() + 1);
        requireControl();
        TrialSequence<?> course = procedure.plan(values, ControlRange.of(session));
        Round round = new Round(session, test, values, course, results, prompts);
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
    }

    @Override
    public List<Form> forms() {
        return Questionnaire.all().stream().map(Questionnaire::form).toList();
    }

    @Override
    public JsonObject submit(String form, List<Double> answers, List<String> choices) {
        Questionnaire questionnaire =
                named("form", form, Questionnaire.all(), any -> any.form().id());
        return results.save(new Results.Entry(form, Instant.now()), questionnaire.result(answers, choices));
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
