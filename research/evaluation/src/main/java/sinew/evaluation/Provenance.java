package sinew.evaluation;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.core.pipeline.Stages;
import sinew.core.store.SavedModel.Origin;
import sinew.core.training.Trainer;
import sinew.dataset.Dataset;
import sinew.dataset.KnownDataset;
import sinew.report.chart.Json;

/**
 * Where a result came from: enough to make it again.
 *
 * @param arguments the command line, without {@code sinew}
 * @param pipeline with every default written out, the learner's seed among them
 * @param seed the protocol's
 */
public record Provenance(
        List<String> arguments,
        Optional<KnownDataset> dataset,
        List<String> files,
        Signal signal,
        Map<String, String> pipeline,
        List<Origin> plugins,
        long seed,
        String sinewVersion,
        String javaVersion) {

    public static Provenance of(List<String> arguments, SegmentSource source, Trainer trainer, long seed) {
        Stages stages = trainer.stages();
        Map<String, String> pipeline = stages.explicitSpec().toOptions();
        pipeline.put("scale", Settings.spelling(trainer.scaling()));
        List<Origin> plugins = stages.plugins().stream()
                .map(plugin -> new Origin(
                        plugin.kind().toString(),
                        plugin.id(),
                        plugin.bundle().symbolicName(),
                        plugin.bundle().version()))
                .toList();
        Bundle own = FrameworkUtil.getBundle(Provenance.class);
        return new Provenance(
                List.copyOf(arguments),
                source.wholeFiles().flatMap(Dataset::origin),
                source.files(),
                stages.signal(),
                pipeline,
                plugins,
                seed,
                own == null ? "unknown" : own.getVersion().toString(),
                Runtime.version().toString());
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("sinew", sinewVersion);
        json.addProperty("java", javaVersion);
        json.add("arguments", Json.texts(arguments));
        dataset.ifPresent(known -> json.add("dataset", credit(known)));
        json.addProperty("seed", seed);
        json.addProperty("channels", signal.channels());
        json.addProperty("rate", signal.rate());
        JsonObject options = new JsonObject();
        pipeline.forEach(options::addProperty);
        json.add("pipeline", options);
        json.add("plugins", Json.array(plugins, Provenance::toJson));
        json.add("files", Json.texts(files));
        return json;
    }

    /** Whose a public data set is. */
    public static JsonObject credit(KnownDataset dataset) {
        JsonObject json = new JsonObject();
        json.addProperty("name", dataset.name());
        json.addProperty("archive", dataset.plugin().archive().toString());
        json.addProperty("licence", dataset.plugin().licence());
        json.addProperty("citation", dataset.plugin().citation());
        return json;
    }

    private static JsonObject toJson(Origin plugin) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", plugin.kind());
        json.addProperty("id", plugin.id());
        json.addProperty("bundle", plugin.bundle());
        json.addProperty("version", plugin.version());
        return json;
    }
}
