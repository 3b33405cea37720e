package sinew.study.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.cli.Streams;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Spec;

/** A paper's pipeline, under the options that the user gave. */
record Preset(String name, PipelineRequest given, Catalog catalog) {
    private static final String PLAINEST_FEATURE = "mav";

    /** True if the user chose that option, or another method altogether. */
    boolean overrides(String option) {
        return given.options().containsKey(option) || !method().equals(name);
    }

    private String method() {
        return given.options().getOrDefault(PipelineRequest.METHOD, name);
    }

    /**
     * The pipeline, if it can run on this signal. A refusal names options that would.
     *
     * @param envelope true if the signal is not raw EMG
     */
    Stages bind(Signal signal, boolean envelope, Consumer<String> warnings) {
        PipelineSpec spec = given.with(PipelineRequest.METHOD, method()).complete(catalog, signal, Streams::note);
        Stages quiet = Stages.bind(spec, signal, catalog::find, warning -> {});
        try {
            check(quiet, envelope);
        } catch (BadInputException e) {
            List<String> options = optionsThatRun(spec, signal, envelope);
            String remedy = options.isEmpty() ? "" : "\nIt would run with " + String.join(" ", options);
            throw new BadInputException(
                    "the method " + method() + " cannot run on " + signal + ": " + e.getMessage() + remedy, e);
        }
        return Stages.bind(spec, signal, catalog::find, warnings);
    }

    private static void check(Stages stages, boolean envelope) {
        FrontEnd frontEnd = stages.newFrontEnd();
        if (!envelope) return;
        frontEnd.filterNeedingRawEmg().ifPresent(filter -> {
            throw new BadInputException(filter + " needs raw EMG, but this signal is never negative, like an envelope");
        });
    }

    /** Tries each stage by itself, and keeps those that work. */
    private List<String> optionsThatRun(PipelineSpec spec, Signal signal, boolean envelope) {
        PipelineSpec bare = spec.with(Map.of("filter", "none", "activity", "none", "features", PLAINEST_FEATURE));
        Map<String, List<Spec>> chains = Map.of(
                "filter", spec.filters(), "activity", spec.activity().stream().toList(), "features", spec.features());
        List<String> options = new ArrayList<>();
        for (String option : List.of("filter", "activity", "features")) {
            Predicate<Spec> works = stage -> runs(bare.with(Map.of(option, stage.toString())), signal, envelope);
            List<Spec> chain = chains.getOrDefault(option, List.of());
            List<Spec> kept = chain.stream().filter(works).toList();
            if (kept.size() == chain.size()) continue;
            options.add("--" + option + " " + (kept.isEmpty() ? bare.toOptions().get(option) : Spec.join(kept)));
        }
        return options;
    }

    private boolean runs(PipelineSpec spec, Signal signal, boolean envelope) {
        try {
            check(Stages.bind(spec, signal, catalog::find, warning -> {}), envelope);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }
}
