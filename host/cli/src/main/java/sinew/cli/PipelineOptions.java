package sinew.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.Prostheses;

/** The pipeline options, as a picocli mixin. */
public final class PipelineOptions {
    @Option(names = "--method", paramLabel = "NAME", description = "A preset, which the other options override.")
    private @Nullable String method;

    @Option(names = "--mains", paramLabel = "HZ", description = "The mains frequency: 50 (default) or 60.")
    private @Nullable String mains;

    @Option(names = "--filter", paramLabel = "SPEC", description = "Filters, joined by +.")
    private @Nullable String filter;

    @Option(names = "--window", paramLabel = "MS", description = "The signal behind each decision (default 200).")
    private @Nullable String window;

    @Option(names = "--step", paramLabel = "MS", description = "The time between decisions (default 50).")
    private @Nullable String step;

    @Option(names = "--activity", paramLabel = "SPEC", description = "A detector that tells contraction from rest.")
    private @Nullable String activity;

    @Option(names = "--features", paramLabel = "SPEC", description = "Features, joined by +.")
    private @Nullable String features;

    @Option(names = "--thin", paramLabel = "N", description = "Train on every Nth window (default 1).")
    private @Nullable String thin;

    @Option(
            names = "--scale",
            paramLabel = "KIND",
            description = "none, minmax or standard (default: what the learner asks for).")
    private @Nullable String scale;

    @Option(names = "--learner", paramLabel = "SPEC", description = "The learner.")
    private @Nullable String learner;

    @Option(names = "--controller", paramLabel = "SPEC", description = "The controller.")
    private @Nullable String controller;

    @Option(
            names = "--prosthesis",
            paramLabel = "NAME|FILE",
            description = "default, deviation, elbow, fingers, arm, or a description in JSON.")
    private @Nullable String prosthesis;

    /** The options that were given, with their paths made absolute. */
    public PipelineRequest request() {
        Map<String, String> given = new LinkedHashMap<>();
        put(given, PipelineRequest.METHOD, method);
        put(given, "mains", mains);
        put(given, "filter", filter);
        put(given, "window", window);
        put(given, "step", step);
        put(given, "activity", activity);
        put(given, "features", features);
        put(given, "thin", thin);
        put(given, "scale", scale);
        put(given, "learner", learner);
        put(given, "controller", controller);
        put(given, Prostheses.OPTION, prosthesis);
        return new PipelineRequest(given).relativeTo(Path.of("").toAbsolutePath());
    }

    private static void put(Map<String, String> given, String option, @Nullable String value) {
        if (value != null) given.put(option, value);
    }
}
