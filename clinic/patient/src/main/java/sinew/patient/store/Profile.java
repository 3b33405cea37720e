package sinew.patient.store;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Wiring;
import sinew.core.donning.RealignGestures;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.store.RecentLimits;

/**
 * What is known of a patient apart from the history.
 *
 * @param wiring what the first session starts from; after that, the latest revision counts
 * @param pipeline likewise
 * @param records true if each session is to record itself
 * @param narrow true if the bundle set has only what the settings need
 * @param bundles the bundle set, one jar for each name
 * @param realign the gestures for which the wearer is prompted when the band may have moved
 * @param recent how much is kept, if the sessions record themselves through the flight recorder
 */
public record Profile(
        Instant created,
        Wiring wiring,
        PipelineRequest pipeline,
        boolean records,
        boolean narrow,
        List<JarRef> bundles,
        Optional<RealignGestures> realign,
        Optional<RecentLimits> recent) {
    public Profile {
        bundles = bundles.stream()
                .sorted(Comparator.comparing(JarRef::symbolicName))
                .toList();
    }

    public static Profile blank() {
        return new Profile(
                Instant.now(),
                Wiring.NONE,
                PipelineRequest.NONE,
                false,
                false,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** These options over the ones given so far. The files that they name are pinned. */
    public Profile withOptions(Wiring ports, PipelineRequest stages) {
        return new Profile(
                created, ports.over(wiring), stages.over(pipeline).pinned(), records, narrow, bundles, realign, recent);
    }

    public Profile withRecords(boolean next, Optional<RecentLimits> limits) {
        return new Profile(created, wiring, pipeline, next, narrow, bundles, realign, limits);
    }

    public Profile withNarrow(boolean next) {
        return new Profile(created, wiring, pipeline, records, next, bundles, realign, recent);
    }

    public Profile withBundles(List<JarRef> next) {
        return new Profile(created, wiring, pipeline, records, narrow, next, realign, recent);
    }

    public Profile withRealign(Optional<RealignGestures> next) {
        return new Profile(created, wiring, pipeline, records, narrow, bundles, next, recent);
    }
}
