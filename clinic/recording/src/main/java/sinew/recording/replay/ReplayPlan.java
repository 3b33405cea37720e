package sinew.recording.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.core.bundle.JarRef;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.store.SavedModel;

/**
 * What a replay does otherwise than the recorded session did.
 *
 * @param request options that are laid over each pipeline
 * @param substitute a model that takes the place of every recorded one
 */
public record ReplayPlan(
        Catalog catalog,
        RecordedPlugins plugins,
        PipelineRequest request,
        Optional<Substitute> substitute,
        Consumer<String> warnings) {

    /** A model, and the jars in which its plug-ins are sought before the installed ones. */
    public record Substitute(SavedModel model, List<JarRef> jars) {}

    public static ReplayPlan asRecorded(Catalog catalog, RecordedPlugins plugins, Consumer<String> warnings) {
        return new ReplayPlan(catalog, plugins, PipelineRequest.NONE, Optional.empty(), warnings);
    }

    public ReplayPlan with(PipelineRequest options) {
        return new ReplayPlan(catalog, plugins, options, substitute, warnings);
    }

    public ReplayPlan with(Substitute other) {
        return new ReplayPlan(catalog, plugins, request, Optional.of(other), warnings);
    }
}
