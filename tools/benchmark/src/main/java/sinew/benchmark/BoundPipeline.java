package sinew.benchmark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.live.bench.SimulatedWearer;

/** A pipeline, bound to the real plug-ins, and a simulated wearer for it. */
record BoundPipeline(Stages stages, SimulatedWearer wearer) {
    static BoundPipeline of(int channels, double rate, Map<String, String> options) throws IOException {
        Catalog catalog = ClassPathPlugins.catalog();
        SimulatedWearer wearer = new SimulatedWearer(catalog, channels, rate);
        PipelineSpec spec = new PipelineRequest(options).complete(catalog, wearer.signal(), note -> {});
        return new BoundPipeline(Stages.bind(spec, wearer.signal(), catalog::find, warning -> {}), wearer);
    }

    /** From a preset, a count of channels and a rate, such as {@code delta/64/2000}. */
    static BoundPipeline parse(String text, Map<String, String> overrides) throws IOException {
        String[] parts = text.split("/", -1);
        Map<String, String> options = new HashMap<>(overrides);
        options.put(PipelineRequest.METHOD, parts[0]);
        return of(Integer.parseInt(parts[1]), Double.parseDouble(parts[2]), options);
    }

    /** A day's calibration: five gestures of 3 s, twice. */
    List<Repetition> calibration() throws IOException {
        return wearer.record(2, 3);
    }
}
