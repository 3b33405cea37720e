package sinew.authoring;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.thread.Threads;
import sinew.testkit.Check;
import sinew.testkit.Contract;
import sinew.testkit.Outcome;
import sinew.testkit.Outcome.Status;

/** Runs the contract on a registered plug-in, with whatever settings the user gave for its id. */
record ContractRunner(BundleContext context, Catalog catalog, List<Spec> specs, Optional<Path> sample, Duration limit) {
    private static final String ACTIVATES = "activates, and describes its settings";
    private static final Outcome PASSED = new Outcome(Status.PASSED, "");

    /**
     * Examines the plug-ins of one id. Settings for an id such as {@code python} are meant for its learner or for its
     * feature, so one that refuses them is left out, unless all do.
     */
    List<Findings> examine(List<Plugin> namesakes) throws InterruptedException {
        List<Findings> all = new ArrayList<>();
        List<BadInputException> badSettings = new ArrayList<>();
        for (Plugin plugin : namesakes) {
            try {
                all.add(examine(plugin));
            } catch (BadInputException e) {
                badSettings.add(e);
            }
        }
        if (all.isEmpty()) throw badSettings.get(0);
        boolean configured = specs.stream()
                .anyMatch(spec -> spec.id().equals(namesakes.get(0).id()));
        List<Findings> meant =
                all.stream().filter(findings -> !findings.refused()).toList();
        return configured && !meant.isEmpty() ? meant : all;
    }

    private Findings examine(Plugin plugin) throws InterruptedException {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        Object service;
        try {
            service = new Threads().within(limit, plugin::toString, () -> {
                plugin.description();
                return plugin.service(Object.class);
            });
        } catch (RuntimeException e) {
            return new Findings(plugin, Map.of(ACTIVATES, new Outcome(Status.FAILED, PluginFailure.describe(e))));
        }
        outcomes.put(ACTIVATES, PASSED);
        outcomes.put("has an id of its own", idOf(plugin));
        boolean hung = false;
        for (Check check : contract(plugin, service).checks()) {
            long began = System.nanoTime();
            outcomes.put(check.name(), hung ? new Outcome(Status.SKIPPED, "an earlier check hangs") : check.run());
            hung |= System.nanoTime() - began >= limit.toNanos();
        }
        return new Findings(plugin, outcomes);
    }

    private Outcome idOf(Plugin plugin) {
        try {
            catalog.find(plugin.kind(), Spec.parse(plugin.id()).id());
            return PASSED;
        } catch (BadInputException e) {
            return new Outcome(Status.WARNED, String.valueOf(e.getMessage()));
        }
    }

    private Contract contract(Plugin plugin, Object service) {
        Settings settings = specs.stream()
                .filter(spec -> spec.id().equals(plugin.id()))
                .map(spec -> Stage.of((kind, id) -> plugin, plugin.kind(), spec).settings())
                .findFirst()
                .orElse(Settings.NONE);
        Contract contract = Contract.of(service).withSettings(settings).withTimeLimit(limit);
        if (sample.isPresent()) contract = contract.withSample(sample.get());
        return saysItIsSelfContained(plugin) ? contract.selfContained() : contract;
    }

    private boolean saysItIsSelfContained(Plugin plugin) {
        ServiceReference<?>[] services = context.getBundle(plugin.bundle().id()).getRegisteredServices();
        return Arrays.stream(services)
                .filter(service -> plugin.id().equals(service.getProperty("sinew.id")))
                .allMatch(service -> "true".equals(String.valueOf(service.getProperty("sinew.selfContained"))));
    }
}
