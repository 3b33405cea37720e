package sinew.assessment.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Catalog;

/**
 * One of the things that an experiment compares.
 *
 * @param options pipeline options as they were typed
 * @param labels the gestures to calibrate, where a step names none
 * @param folder the protocol's, from which the options' paths start
 */
public record Condition(String name, Map<String, String> options, List<String> labels, Path folder, int line) {
    /** Of the session's pipeline only the mains and the prosthesis remain, so the condition before leaves no trace. */
    public PipelineSpec pipeline(Configuration present, Catalog catalog) {
        Map<String, String> all = present.pipeline().toOptions();
        all.keySet().retainAll(PipelineRequest.BESIDE_A_PRESET);
        all.putAll(new PipelineRequest(options).relativeTo(folder).options());
        return new PipelineRequest(all).complete(catalog, present.signal(), note -> {});
    }

    String describe() {
        return name + " " + new TreeMap<>(options) + " " + labels;
    }
}
