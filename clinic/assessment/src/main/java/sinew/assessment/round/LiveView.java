package sinew.assessment.round;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import sinew.api.device.Cue;
import sinew.assessment.trial.Poses;
import sinew.assessment.trial.Target;
import sinew.report.chart.Json;

/** A round at one moment. Immutable, so any thread may read it. */
record LiveView(
        String test,
        int trials,
        List<String> notes,
        List<Boolean> finished,
        boolean resting,
        boolean paused,
        Cue cue,
        Optional<Target> target,
        double seconds,
        double elapsed,
        double dwell,
        double progress) {
    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("test", test);
        json.addProperty("trial", Math.min(trials, finished.size() + 1));
        json.addProperty("trials", trials);
        json.add("notes", Json.texts(notes));
        json.addProperty("phase", resting ? "rest" : "go");
        json.addProperty("paused", paused);
        json.addProperty("label", !resting && cue instanceof Cue.Gesture gesture ? gesture.label() : null);
        json.add(
                "target",
                target.<JsonElement>map(known -> Poses.json(known.pose())).orElse(JsonNull.INSTANCE));
        json.add(
                "tolerance",
                target.<JsonElement>map(known -> Poses.json(known.tolerance())).orElse(JsonNull.INSTANCE));
        json.add("seconds", Json.number(seconds));
        json.add("secondsLeft", Json.number(Math.max(0, seconds - elapsed)));
        json.add("dwell", Json.number(dwell));
        json.add("progress", Json.number(progress));
        json.add("finished", Json.array(finished, JsonPrimitive::new));
        return json;
    }
}
