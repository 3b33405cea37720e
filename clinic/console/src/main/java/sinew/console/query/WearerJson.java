package sinew.console.query;

import com.google.gson.JsonObject;
import java.util.Optional;
import sinew.assessment.Experiment;
import sinew.core.session.Session;
import sinew.live.Protocols;

/**
 * The parts of the console's answers that an experiment's participant may see. Each field is named here to be let
 * through, so that one added elsewhere cannot give the condition away.
 */
public record WearerJson(Session session) {
    public JsonObject status(JsonObject whole, Optional<Experiment> experiment) {
        JsonObject json = withPose(whole, "state", "held", "still", "samples");
        // A hold's own reason may name a plug-in.
        boolean paused = whole.get("reason").getAsString().startsWith(Protocols.PAUSE);
        json.addProperty("reason", paused ? Protocols.PAUSE : "tell the experimenter if this lasts");
        // The page loads the setup again when this changes. The count of changes would tell when two pipelines are
        // alike.
        json.addProperty(
                "revision", session.configuration().pipeline().prosthesis().hashCode());
        json.add("signal", only(whole.getAsJsonObject("signal"), "rate"));
        json.add("task", only(whole.getAsJsonObject("task"), "name", "state", "prompt"));
        json.add("test", whole.get("test") instanceof JsonObject test ? trial(test) : null);
        json.add("experiment", experiment.map(Experiment::view).orElse(null));
        return json;
    }

    private static JsonObject trial(JsonObject test) {
        return only(
                test,
                "trial",
                "trials",
                "phase",
                "paused",
                "label",
                "target",
                "tolerance",
                "secondsLeft",
                "progress",
                "finished");
    }

    public JsonObject decision(JsonObject whole) {
        return withPose(whole, "sample");
    }

    /** What it takes to draw the hand and the gestures. */
    public JsonObject setup() {
        JsonObject whole = SetupJson.of(session);
        JsonObject json = only(whole, "prosthesis");
        json.add("fitting", only(whole.getAsJsonObject("fitting"), "motions"));
        return json;
    }

    public static JsonObject forms(JsonObject tests) {
        return only(tests, "forms");
    }

    private JsonObject withPose(JsonObject whole, String... fields) {
        JsonObject json = only(whole, fields);
        json.add("grip", whole.get("grip"));
        session.configuration().pipeline().prosthesis().axes().stream()
                .filter(joint -> whole.has(joint.id()))
                .forEach(joint -> json.add(joint.id(), whole.get(joint.id())));
        return json;
    }

    private static JsonObject only(JsonObject whole, String... fields) {
        JsonObject json = new JsonObject();
        for (String field : fields) json.add(field, whole.get(field));
        return json;
    }
}
