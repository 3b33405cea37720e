package sinew.console.stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.core.store.JsonForms;

/** A decision as the page reads it: the fields of the {@code csv} output, and the scores. */
final class DecisionJson {
    private DecisionJson() {}

    static JsonObject of(Decision decision) {
        JsonArray scores = new JsonArray();
        Arrays.stream(decision.scores()).forEach(scores::add);
        JsonObject json = new JsonObject();
        json.addProperty("sample", decision.sample());
        json.addProperty("state", Settings.spelling(decision.state()));
        json.addProperty("label", decision.label());
        json.addProperty("confidence", decision.confidence());
        json.addProperty("learner", decision.learner());
        json.addProperty("hand", decision.pose().hand());
        json.addProperty("flexion", decision.pose().flexion());
        json.addProperty("rotation", decision.pose().rotation());
        json.addProperty("grip", decision.grip());
        json.add("labels", JsonForms.of(decision.labels()));
        json.add("scores", scores);
        return json;
    }
}
