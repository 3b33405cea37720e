package sinew.console.query;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.LimbJson;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Prostheses;
import sinew.core.plugin.Spec;
import sinew.core.session.Session;
import sinew.core.store.JsonForms;

/** All that changes only with a revision: the stages, the calibration, the adjustments and the history. */
public final class SetupJson {
    private SetupJson() {}

    public static JsonObject of(Session session) {
        Configuration configuration = session.configuration();
        int[] channels = configuration
                .device()
                .channels()
                .indices(session.signal().ring().signal().channels());
        JsonObject json = new JsonObject();
        json.add(
                "channels",
                JsonForms.array(Arrays.stream(channels).boxed().toList(), index -> new JsonPrimitive(index + 1)));
        json.add("stages", stages(configuration));
        json.addProperty("wearing", configuration.calibration().present().number());
        json.add("repetitions", repetitions(configuration));
        json.add("fitting", JsonForms.of(configuration.adjustments()));
        json.add("motions", JsonForms.of(configuration.pipeline().prosthesis().motionNames()));
        json.add("prosthesis", LimbJson.of(configuration.pipeline().prosthesis()));
        json.add("prostheses", JsonForms.of(Prostheses.SHIPPED));
        json.add("defaults", JsonForms.of(PipelineSpec.USUAL));
        json.add("history", JsonForms.array(session.history(), SetupJson::revision));
        return json;
    }

    private static JsonObject stages(Configuration configuration) {
        PipelineSpec pipeline = configuration.pipeline();
        JsonObject json = new JsonObject();
        json.add("device", chain(List.of(configuration.device().spec())));
        json.add("filter", chain(pipeline.filters()));
        json.add("activity", chain(pipeline.activity().stream().toList()));
        json.add("features", chain(pipeline.features()));
        json.add("learner", chain(List.of(pipeline.learner())));
        json.add("controller", chain(List.of(pipeline.controller())));
        json.add("output", chain(configuration.outputs()));
        return json;
    }

    private static JsonArray chain(List<Spec> specs) {
        return JsonForms.array(specs, spec -> {
            JsonObject json = new JsonObject();
            json.addProperty("id", spec.id());
            json.add("settings", JsonForms.of(spec.settings().values()));
            return json;
        });
    }

    private static JsonArray repetitions(Configuration configuration) {
        JsonArray all = new JsonArray();
        for (Wearing wearing : configuration.calibration().wearings()) {
            for (Kept kept : wearing.kept()) {
                JsonObject json = new JsonObject();
                json.addProperty("id", kept.id());
                json.addProperty("session", wearing.number());
                json.addProperty("label", kept.repetition().label());
                json.addProperty(
                        "seconds",
                        kept.repetition().length() / configuration.signal().rate());
                all.add(json);
            }
        }
        return all;
    }

    private static JsonObject revision(Revision revision) {
        JsonObject json = new JsonObject();
        json.addProperty("number", revision.number());
        json.addProperty("time", revision.time().toString());
        json.addProperty("change", revision.description());
        json.addProperty("undoTo", revision.undoTo());
        return json;
    }
}
