package sinew.patient.session;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.PluginFailure;
import sinew.patient.bundles.BundleSets;

/** Follows the bundles of a session, so that the next one starts with the same. */
record BundleSetTracker(BundleSets sets) implements RevisionSaver.Software {
    /** One that was uninstalled stays in the set: the settings may need it, and the hand must start again. */
    @Override
    public List<JarRef> bundleSet(List<JarRef> stored, List<JarRef> inUse) throws IOException {
        Map<String, JarRef> set = new TreeMap<>();
        Stream.of(stored, sets.running(), inUse).flatMap(List::stream).forEach(jar -> set.put(jar.symbolicName(), jar));
        sets.keep(set.values().stream().filter(jar -> !stored.contains(jar)).toList());
        return List.copyOf(set.values());
    }

    @Override
    public PipelineSpec explicit(Revision revision) {
        Configuration configuration = revision.configuration();
        try {
            return Stages.bind(
                            configuration.pipeline(),
                            configuration.signal(),
                            sets.finderAmong(revision.jars()),
                            warning -> {})
                    .explicitSpec();
        } catch (BadInputException | PluginFailure stageIsAway) {
            // Its jar is in the set, so the next start finds the same defaults and writes them out.
            return configuration.pipeline();
        }
    }
}
