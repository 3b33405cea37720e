package sinew.patient.bundles;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import sinew.api.Signal;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;

/** The plug-ins that settings need. An id that is not installed, or a bad setting, is refused. */
public record RequiredPlugins(Catalog catalog) {
    private static final List<Integer> USUAL_CHANNELS = List.of(1, 2, 4, 8, 16, 32, 64, 128);
    private static final List<Integer> USUAL_RATES = List.of(100, 200, 500, 1000, 2000);

    /** True if the device and every output are installed. */
    public boolean met(Wiring wiring) {
        return wiring.device().stream()
                        .allMatch(device -> catalog.ids(Kind.DEVICE).contains(device.id()))
                && wiring.chosenOutputs().stream()
                        .allMatch(output -> catalog.ids(Kind.OUTPUT).contains(output.id()));
    }

    public Set<Plugin> of(Wiring wiring) {
        Set<Plugin> needed = new LinkedHashSet<>();
        wiring.device().ifPresent(device -> needed.add(checked(Kind.DEVICE, device)));
        wiring.chosenOutputs().forEach(output -> needed.add(checked(Kind.OUTPUT, output)));
        return needed;
    }

    public Set<Plugin> of(PipelineSpec pipeline) {
        Set<Plugin> needed = new LinkedHashSet<>();
        pipeline.filters().forEach(filter -> needed.add(checked(Kind.FILTER, filter)));
        pipeline.activity().ifPresent(activity -> needed.add(checked(Kind.ACTIVITY, activity)));
        pipeline.features().forEach(feature -> needed.add(checked(Kind.FEATURES, feature)));
        needed.add(checked(Kind.LEARNER, pipeline.learner()));
        needed.add(checked(Kind.CONTROLLER, pipeline.controller()));
        return needed;
    }

    /** Until the signal is known, a pipeline needs the presets, and whatever they may choose for it. */
    public Set<Plugin> of(PipelineRequest request) {
        Set<Plugin> needed = every(Kind.METHOD);
        for (int channels : USUAL_CHANNELS) {
            for (int rate : USUAL_RATES)
                needed.addAll(of(request.complete(catalog, Signal.of(channels, rate), note -> {})));
        }
        return needed;
    }

    /** No setting names a format, but a replay or a calibration from files may meet any. */
    public Set<Plugin> formats() {
        return every(Kind.FORMAT);
    }

    private Set<Plugin> every(Kind kind) {
        return catalog.all().stream()
                .filter(plugin -> plugin.kind() == kind)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Plugin checked(Kind kind, Spec spec) {
        return Stage.of(catalog::find, kind, spec).plugin();
    }
}
