package sinew.console;

import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import sinew.assessment.Assessments;
import sinew.assessment.Experiment;
import sinew.console.action.Action;
import sinew.console.action.AssessmentActions;
import sinew.console.action.CalibrationActions;
import sinew.console.action.ControlActions;
import sinew.console.action.ExperimentActions;
import sinew.console.action.PipelineActions;
import sinew.console.action.RecordingActions;
import sinew.console.action.Tasks;
import sinew.console.http.Answer;
import sinew.console.http.Body;
import sinew.console.http.LookBackRoutes;
import sinew.console.http.PageFiles;
import sinew.console.http.Refusal;
import sinew.console.http.ShellRoutes;
import sinew.console.query.ConfusionScorer;
import sinew.console.query.LiveStatusJson;
import sinew.console.query.PatientJson;
import sinew.console.query.Patterns;
import sinew.console.query.SetupJson;
import sinew.console.query.TestsJson;
import sinew.console.query.WarningsJson;
import sinew.console.query.WearerJson;
import sinew.console.stream.Broadcast;
import sinew.console.stream.EventStreams;
import sinew.core.plugin.Listing;
import sinew.core.session.Session;
import sinew.core.session.SessionRecorder;
import sinew.core.session.SessionRecorder.Progress;

/** Every route of the console, for one session. */
final class Routes implements Site, AutoCloseable {
    static final String ACTIONS = "/api/actions/";

    private final Session session;
    private final OptionalServices services;
    private final PageFiles files;
    private final Tasks tasks = new Tasks();
    private final EventStreams pages = new EventStreams();
    private final EventStreams wearerPages = new EventStreams();
    private final Map<String, Action> actions = new HashMap<>();
    private final ConfusionScorer confusion;
    private final Patterns patterns;
    private final ShellRoutes shell;
    private final LookBackRoutes lookBack;
    private final Broadcast broadcast;

    Routes(Session session, OptionalServices services, PageFiles files) {
        this.session = session;
        this.services = services;
        this.files = files;
        actions.putAll(new ControlActions(session, tasks).all());
        actions.putAll(new CalibrationActions(session, tasks).all());
        actions.putAll(new PipelineActions(session).all());
        actions.putAll(new AssessmentActions(services::requireAssessments, tasks).all());
        actions.putAll(new RecordingActions(services::requireRecorder, services::patient).all());
        actions.putAll(new ExperimentActions(services::requireAssessments).all());
        lookBack = new LookBackRoutes(services::requireLookBack);
        actions.put("ignore", lookBack::ignore);
        actions.put("stop", body -> stop());
        confusion = new ConfusionScorer(session);
        patterns = new Patterns(session);
        shell = new ShellRoutes(services::requireShell, session.notices());
        // With no page, nobody sees the prompts, and a round would record the wrong gestures.
        Runnable deserted = () -> {
            tasks.stop();
            if (services.experiment().isPresent()) stop();
        };
        WearerJson wearer = new WearerJson(session);
        Broadcast.Excerpts excerpts = new Broadcast.Excerpts(
                wearerPages, whole -> wearer.status(whole, services.experiment()), wearer::decision);
        broadcast = new Broadcast(session, pages, excerpts, this::status, this::prompting, deserted);
    }

    EventStreams wearerPages() {
        return wearerPages;
    }

    @Override
    public Answer get(String path) throws IOException, InterruptedException {
        return switch (path) {
            case "/" -> files.page("main.js");
            case "/api/events" -> pages::stream;
            case "/api/setup" -> Answer.of(SetupJson.of(session));
            case "/api/plugins" -> Answer.of(Listing.json(session.catalog().all()));
            case "/api/confusion" -> Answer.of(confusion.score());
            case "/api/patterns" -> Answer.of(patterns.calibrated());
            case "/api/warnings" -> Answer.of(WarningsJson.of(session.stages()));
            case "/api/patient" -> Answer.of(PatientJson.of(services.patient().orElse(null)));
            case "/api/tests" -> Answer.of(TestsJson.of(services.requireAssessments()));
            case "/api/results" -> Answer.of(services.requireAssessments().results());
            case "/api/results.csv" ->
                Answer.csv("sinew-results.csv", services.requireAssessments().csv());
            default -> files.file(path);
        };
    }

    /** An action is answered with the status after it. */
    @Override
    public Answer post(String path, Body body) throws IOException, InterruptedException {
        if (path.equals("/api/shell")) return shell.run(body);
        if (path.equals("/api/stream")) return shell.stream(body);
        if (path.equals("/api/day")) return lookBack.day(body);
        if (path.equals("/api/moment")) return lookBack.moment(body);
        perform(path, body);
        return Answer.of(status());
    }

    void perform(String path, Body body) throws IOException, InterruptedException {
        Action action = path.startsWith(ACTIONS) ? actions.get(path.substring(ACTIONS.length())) : null;
        if (action == null) throw new Refusal(SC_NOT_FOUND, "there is no such action");
        action.perform(body);
    }

    /** A test may have been started from the shell. */
    private void stop() {
        services.assessments().ifPresent(Assessments::stop);
        tasks.stop();
    }

    private boolean prompting() {
        return tasks.running()
                || experimentsCalibration().isPresent()
                || services.assessments().flatMap(Assessments::live).isPresent();
    }

    /** It is shown as a task of the console's own would be. */
    private Optional<JsonObject> experimentsCalibration() {
        return services.experiment()
                .map(Experiment::view)
                .filter(view -> view.get("kind").getAsString().equals("calibrate"))
                .map(view -> {
                    JsonObject task = tasks.json();
                    task.addProperty("name", "calibrate");
                    task.addProperty("state", "running");
                    task.add("prompt", view.has("prompt") ? view.get("prompt") : new JsonObject());
                    return task;
                });
    }

    JsonObject status() {
        // First, so that a task that is done is never told with the revision from before it.
        JsonObject task = experimentsCalibration().orElseGet(tasks::json);
        JsonObject json = LiveStatusJson.of(session);
        json.add(
                "recording",
                services.recorder()
                        .flatMap(SessionRecorder::progress)
                        .map(Progress::toJson)
                        .orElse(null));
        json.add("pattern", patterns.live());
        json.addProperty(
                "resultChanges",
                services.assessments().map(Assessments::resultChanges).orElse(0));
        json.add("task", task);
        json.add("experiment", services.experiment().map(Experiment::status).orElse(null));
        json.add("test", services.assessments().flatMap(Assessments::live).orElse(null));
        return json;
    }

    @Override
    public void close() {
        pages.close();
        wearerPages.close();
        broadcast.close();
        tasks.close();
        confusion.close();
    }
}
