package sinew.assessment;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;
import sinew.api.Settings;
import sinew.assessment.form.Questionnaire;
import sinew.assessment.protocol.Procedure;
import sinew.assessment.round.SessionAssessments;
import sinew.core.session.Session;

/**
 * The tests and forms of the running session. It is a service while there is one, and safe on any thread. Whatever is
 * refused throws a {@link sinew.api.BadInputException} that says what is wrong or missing.
 *
 * <p>A result is a JSON object with {@code number}, {@code time}, {@code test} and, at the top level, each of its
 * {@link Score}s; one that is not available is null. A round also has {@code state} ({@code unfinished} or
 * {@code finished}), {@code simulated}, {@code settings}, {@code notes} (sentences) and {@code trials}, each with
 * {@code trial} (from 1), {@code success} and {@code completionTime}. A form also has {@code answers}. In an
 * experiment both have {@code experiment}, {@code participant}, {@code condition}, {@code part}, {@code block},
 * {@code round} and {@code step}.
 */
@ProviderType
public interface Assessments {
    /** The full name of a test or a form. */
    static String nameOf(String id) {
        return Stream.concat(
                        Procedure.all().stream()
                                .map(Procedure::protocol)
                                .filter(test -> test.id().equals(id))
                                .map(Protocol::name),
                        Questionnaire.all().stream()
                                .map(Questionnaire::form)
                                .filter(form -> form.id().equals(id))
                                .map(Form::name))
                .findFirst()
                .orElse(id);
    }

    /** The scores of a test or a form, the most telling one first. */
    static List<Score> scoresOf(String id) {
        return Stream.concat(
                        Procedure.all().stream()
                                .map(Procedure::protocol)
                                .filter(test -> test.id().equals(id))
                                .map(Protocol::scores),
                        Questionnaire.all().stream()
                                .map(Questionnaire::form)
                                .filter(form -> form.id().equals(id))
                                .map(Form::scores))
                .findFirst()
                .orElse(List.of());
    }

    /** For a session that is no service and has no patient, such as a study's. Results stay in memory. */
    static Assessments of(Session session) {
        return new SessionAssessments(session, Optional::empty);
    }

    List<Protocol> tests();

    /** The experiment of {@code run --protocol}, if the session has one. */
    Optional<Experiment> experiment();

    /**
     * Runs a round, and returns its result when it is over or has been stopped. Each trial is stored as it ends, so an
     * interruption loses none. Only one round runs at a time.
     */
    default JsonObject run(String test, Settings settings) throws InterruptedException {
        return run(test, settings, view -> {});
    }

    /** The same, and hands over the {@link #live} view, on the caller's thread, at the start of each phase. */
    JsonObject run(String test, Settings settings, Consumer<JsonObject> prompts) throws InterruptedException;

    /**
     * The round under way, if there is one. This never waits.
     *
     * <ul>
     *   <li>{@code test}, {@code trial} (from 1), {@code trials} (how many are planned), {@code notes}
     *   <li>{@code phase}: {@code rest} before a trial, then {@code go}
     *   <li>{@code paused}: true while the session is in hold, when the clock stands still
     *   <li>{@code label}: the gesture asked for, or null
     *   <li>{@code target} and {@code tolerance}: {@code {hand, flexion, rotation}}, or null. A joint that the test
     *       ignores has a tolerance of 1
     *   <li>{@code secondsLeft} of the phase's {@code seconds}
     *   <li>{@code dwell}: the seconds on target so far; {@code progress}: from 0 to 1, where the trial is done
     *   <li>{@code finished}: true or false for the success of each trial so far
     * </ul>
     */
    Optional<JsonObject> live();

    /** Ends the round under way, if there is one, and keeps its finished trials. */
    void stop();

    List<Form> forms();

    /**
     * Scores and stores a form. If an experiment is asking for it, it is that experiment's.
     *
     * @param answers one for each question, in order
     * @param choices the key of the question chosen from each of the form's pairs, in order; or none
     */
    JsonObject submit(String form, List<Double> answers, List<String> choices) throws IOException;

    /** The patient's results, or without a patient this session's, oldest first. */
    JsonArray results() throws IOException;

    /** How often a result has been stored or has grown. It never waits, and tells a display when to read them again. */
    int resultChanges();

    /** The same as CSV: a row for each result's scores, and one for each trial. */
    String csv() throws IOException;
}
