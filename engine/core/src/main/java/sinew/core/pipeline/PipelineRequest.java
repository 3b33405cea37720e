package sinew.core.pipeline;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sinew.api.Signal;
import sinew.api.method.Method;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.PinnedFiles;
import sinew.core.plugin.Spec;

/**
 * The pipeline options that a user gave, which may leave anything out.
 *
 * @param options any of {@link PipelineSpec#OPTIONS}, and {@code method} for a preset
 * @param files those that were read when the options were given, if they were
 */
public record PipelineRequest(Map<String, String> options, PinnedFiles files) {
    public static final PipelineRequest NONE = new PipelineRequest(Map.of());
    public static final String METHOD = "method";

    /** The options that belong to the wearer, and outlast a change of preset. */
    public static final List<String> BESIDE_A_PRESET = List.of("mains", Prostheses.OPTION);

    private static final List<String> CHAINS = List.of("filter", "activity", "features", "learner", "controller");

    public PipelineRequest {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    public PipelineRequest(Map<String, String> options) {
        this(options, PinnedFiles.NONE);
    }

    public PipelineRequest with(String option, String value) {
        Map<String, String> more = new LinkedHashMap<>(options);
        more.put(option, value);
        return new PipelineRequest(more, files);
    }

    /** These options over earlier ones. A preset replaces all of those but the mains frequency and the prosthesis. */
    public PipelineRequest over(PipelineRequest earlier) {
        Map<String, String> all = new LinkedHashMap<>(earlier.options);
        if (options.containsKey(METHOD)) all.keySet().retainAll(BESIDE_A_PRESET);
        all.putAll(options);
        PinnedFiles kept = earlier.files.without(specs()).plus(files);
        return new PipelineRequest(all, kept.onlyOf(new PipelineRequest(all).specs()));
    }

    /** Reads the files that are not pinned yet. */
    public PipelineRequest pinned() {
        return new PipelineRequest(options, files.reading(specs()));
    }

    List<Spec> specs() {
        return CHAINS.stream()
                .filter(options::containsKey)
                .flatMap(option -> parse(option, options.getOrDefault(option, "")).stream())
                .toList();
    }

    /** Where there is only one spec, a {@code +} is part of a setting, as in the label {@code close+pronate}. */
    private static List<Spec> parse(String option, String text) {
        return List.of("filter", "features").contains(option) ? Spec.parseChain(text) : List.of(Spec.parse(text));
    }

    /** Makes the paths in the specs absolute, and reads the file of a prosthesis. */
    public PipelineRequest relativeTo(Path directory) {
        Map<String, String> absolute = new LinkedHashMap<>(options);
        for (String option : CHAINS) {
            absolute.computeIfPresent(
                    option,
                    (name, text) -> Spec.join(parse(name, text).stream()
                            .map(spec -> spec.relativeTo(directory))
                            .toList()));
        }
        absolute.computeIfPresent(Prostheses.OPTION, (name, typed) -> Prostheses.resolve(typed, directory));
        return new PipelineRequest(absolute);
    }

    /** A whole pipeline: these options, over the named preset, over the best preset for the signal, which is told. */
    public PipelineSpec complete(Catalog catalog, Signal signal, Consumer<String> notes) {
        Map<String, String> chosen = new LinkedHashMap<>();
        String method = options.get(METHOD);
        if (method != null) chosen.putAll(preset(catalog, method).options(signal));
        chosen.putAll(options);
        chosen.remove(METHOD);
        catalog.ids(Kind.METHOD).stream()
                .filter(id -> preset(catalog, id).rank(signal) > 0)
                .max(Comparator.comparingInt(id -> preset(catalog, id).rank(signal)))
                .ifPresent(best -> fillIn(chosen, best, preset(catalog, best).options(signal), signal, notes));
        return PipelineSpec.of(chosen).withFiles(files);
    }

    /** A pipeline with these changes. A preset replaces all of it but the mains frequency and the prosthesis. */
    public PipelineSpec applyTo(PipelineSpec base, Catalog catalog, Signal signal, Consumer<String> notes) {
        if (!options.containsKey(METHOD)) {
            PipelineSpec changed = base.with(options);
            return changed.withFiles(changed.files().plus(files));
        }
        Map<String, String> kept = base.toOptions();
        kept.keySet().retainAll(BESIDE_A_PRESET);
        kept.putAll(options);
        return new PipelineRequest(kept, files).complete(catalog, signal, notes);
    }

    private static void fillIn(
            Map<String, String> chosen,
            String name,
            Map<String, String> preset,
            Signal signal,
            Consumer<String> notes) {
        String taken = CHAINS.stream()
                .filter(option -> preset.containsKey(option) && !chosen.containsKey(option))
                .map(option -> option + " " + preset.get(option))
                .collect(Collectors.joining(", "));
        if (!taken.isEmpty()) notes.accept("from the default pipeline '" + name + "' for " + signal + ": " + taken);
        preset.forEach(chosen::putIfAbsent);
    }

    private static Method preset(Catalog catalog, String id) {
        return catalog.find(Kind.METHOD, id).service(Method.class);
    }
}
