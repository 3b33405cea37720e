package sinew.console.action;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.console.http.Body;
import sinew.console.http.Refusal;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.donning.Donning;
import sinew.core.donning.Realignment;
import sinew.core.session.CuedRound;
import sinew.core.session.CuedRound.Prompt;
import sinew.core.session.GestureRecorder;
import sinew.core.session.Session;

/** Cued rounds, and mending what they recorded. */
public record CalibrationActions(Session session, Tasks tasks) {
    private static final int LONGEST_SECONDS = 120;

    public Map<String, Action> all() {
        return Map.of("calibrate", this::calibrate, "redo", this::redo, "forget", this::forget, "don", this::don);
    }

    private void calibrate(Body body) {
        List<String> labels = body.texts("labels");
        double window = session.configuration().pipeline().windowMillis() / 1000;
        double seconds = seconds(body, "seconds", window, GestureRecorder.USUAL_SECONDS);
        double rest = seconds(body, "rest", 0, CuedRound.USUAL_REST_SECONDS);
        CuedRound round = new CuedRound(labels, body.has("repetitions") ? body.whole("repetitions") : 1, seconds, rest);
        tasks.start("calibrate", prompts -> round.run(session, telling(prompts, round)));
    }

    private static double seconds(Body body, String field, double least, double usual) {
        double seconds = body.number(field, usual);
        if (seconds >= least && seconds <= LONGEST_SECONDS) return seconds;
        throw Refusal.at(field, field + " must be from " + Numbers.plain(least) + " to " + LONGEST_SECONDS);
    }

    /** The old repetition goes only when the new one is in force, in one change that one undo takes back. */
    private void redo(Body body) {
        Kept old = kept(body);
        if (old.repetition().continuous()) throw Refusal.at("id", "only a gesture can be recorded again");
        String label = old.repetition().label();
        double seconds =
                old.repetition().length() / session.configuration().signal().rate();
        CuedRound round =
                new CuedRound(List.of(label), 1, Math.min(seconds, LONGEST_SECONDS), CuedRound.USUAL_REST_SECONDS);
        tasks.start(
                "redo",
                prompts -> session.recorder().whileStill(() -> {
                    Repetition fresh = round.record(session, label, 1, telling(prompts, round));
                    telling(prompts, round).accept(Prompt.end(label, 1));
                    Change addition = Changes.calibrate(label, List.of(List.of(fresh)));
                    return session.apply(Change.of(
                                    "redo #" + old.id() + " " + label,
                                    present -> without(old, addition.edit().apply(present)))
                            .with(Change.Learning.AFRESH));
                }));
    }

    private void forget(Body body) throws InterruptedException {
        session.apply(Changes.forget("#" + kept(body).id()));
    }

    private void don(Body body) throws InterruptedException {
        tasks.requireIdle();
        if (!body.has("label")) {
            session.don();
            return;
        }
        String label = body.text("label");
        Donning.requireLabel(
                session.configuration()
                        .calibration()
                        .kept()
                        .map(Kept::repetition)
                        .toList(),
                label);
        CuedRound round = new CuedRound(List.of(label), 1, GestureRecorder.USUAL_SECONDS, CuedRound.USUAL_REST_SECONDS);
        tasks.start(
                "don",
                prompts -> session.recorder().whileStill(() -> {
                    round.leadUpTo(session, label, 1, telling(prompts, round));
                    Realignment turn = session.don(label);
                    telling(prompts, round).accept(Prompt.end(label, 1));
                    return turn;
                }));
    }

    private Kept kept(Body body) {
        int id = body.whole("id");
        return session.configuration()
                .calibration()
                .kept()
                .filter(kept -> kept.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.at("id", "no kept repetition has the id " + id));
    }

    private static Configuration without(Kept old, Configuration present) {
        return present.withCalibration(present.calibration().without(kept -> kept.id() == old.id()));
    }

    private Consumer<Prompt> telling(Consumer<JsonObject> prompts, CuedRound round) {
        return prompt -> {
            JsonObject json = new JsonObject();
            json.addProperty("phase", Settings.spelling(prompt.phase()));
            json.addProperty("label", prompt.label());
            json.addProperty("repetition", prompt.repetition());
            json.addProperty("repetitions", round.repetitions());
            json.addProperty("sample", session.signal().ring().head());
            json.addProperty("seconds", prompt.seconds());
            prompts.accept(json);
        };
    }
}
