package sinew.patient.commands;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sinew.api.BadInputException;
import sinew.api.Layout;
import sinew.api.Signal;
import sinew.cli.Streams;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Plugin;
import sinew.core.training.SavedFit;
import sinew.patient.bundles.BundleSets;
import sinew.patient.bundles.RequiredPlugins;
import sinew.patient.session.Refits;
import sinew.patient.store.Profile;

/**
 * A change to a patient outside a session, worked out against the installed bundles and not yet stored.
 *
 * @param revisions one if the patient has had a session and the change concerns it, so that {@code undo} takes it back
 */
record PatientChange(Profile profile, List<Revision> revisions) {
    /** Refuses settings that the bundles cannot run. */
    static PatientChange of(
            String description,
            Profile profile,
            Optional<Revision> last,
            Wiring ports,
            PipelineRequest request,
            BundleSets sets)
            throws InterruptedException {
        RequiredPlugins needs = new RequiredPlugins(sets.catalog());
        if (last.isEmpty()) {
            Profile draft = profile.withOptions(ports, request);
            requireLayout(draft.wiring());
            Set<Plugin> needed = needs.of(draft.wiring());
            needed.addAll(needs.of(draft.pipeline()));
            return new PatientChange(withSet(draft, needed, sets), List.of());
        }
        Revision before = last.get();
        Configuration present = before.configuration();
        Wiring wiring = ports.over(Wiring.of(present));
        DeviceChoice device = wiring.choice(sets.catalog());
        Signal signal = signalOf(device, present);
        PipelineSpec pipeline = request.applyTo(present.pipeline(), sets.catalog(), signal, Streams::note);
        PipelineSpec explicit = Stages.bind(pipeline, signal, sets.catalog()::find, Streams::warn)
                .explicitSpec();
        Configuration next =
                present.withDevice(device, signal).withPipeline(explicit).withOutputs(wiring.chosenOutputs());
        Set<Plugin> needed = needs.of(wiring);
        needed.addAll(needs.of(explicit));
        List<JarRef> jars = sets.jarsOf(needed);
        if (next.equals(present) && before.jars().containsAll(jars))
            return new PatientChange(withSet(profile, needed, sets), List.of());

        Optional<SavedFit> fit =
                Refits.under(Stages.bind(explicit, signal, sets.catalog()::find, Streams::warn), before, sets);
        Revision revision =
                new Revision(before.number() + 1, before.number(), Instant.now(), description, next, jars, fit);
        return new PatientChange(withSet(profile, needed, sets), List.of(revision));
    }

    /** A line for each way in which the bundle set differs from that one. */
    List<String> bundleChanges(List<JarRef> before) {
        List<String> lines = new ArrayList<>();
        for (JarRef jar : profile.bundles()) {
            if (before.contains(jar)) continue;
            lines.add(namesake(jar, before)
                    .map(old -> old + " -> " + jar.version()
                            + (old.version().equals(jar.version()) ? ", another build" : ""))
                    .orElse("added " + jar));
        }
        before.stream()
                .filter(old -> namesake(old, profile.bundles()).isEmpty())
                .forEach(old -> lines.add("removed " + old));
        return lines;
    }

    private static Optional<JarRef> namesake(JarRef jar, List<JarRef> set) {
        return set.stream()
                .filter(other -> other.symbolicName().equals(jar.symbolicName()))
                .findFirst();
    }

    private static Profile withSet(Profile profile, Set<Plugin> needed, BundleSets sets) {
        if (profile.narrow()) {
            needed.addAll(new RequiredPlugins(sets.catalog()).formats());
            sets.narrowTo(needed);
        }
        return profile.withBundles(sets.running());
    }

    /** Whether a grid fits the device's channels shows only at the first session. */
    private static void requireLayout(Wiring wiring) {
        int selected =
                wiring.channels().map(channels -> channels.numbers().size()).orElse(0);
        wiring.layout()
                .filter(layout -> selected > 0 || !layout.matches("grid:\\d+x\\d+"))
                .ifPresent(layout -> Layout.parse(layout, Math.max(1, selected)));
    }

    /** The device may be far away, so it is taken to give what the last one did. Its first session checks that. */
    private static Signal signalOf(DeviceChoice device, Configuration present) {
        Signal known = present.signal();
        int selected = device.channels().numbers().size();
        int channels = selected == 0 ? known.channels() : selected;
        if (channels != known.channels() && !present.calibration().isEmpty()) {
            throw new BadInputException("the patient is calibrated on " + known + ", but --channels selects " + channels
                    + ": select as many, or create another patient");
        }
        Layout usual = channels == known.channels() ? known.layout() : Layout.usual(channels);
        return new Signal(
                channels,
                known.rate(),
                known.unit(),
                device.layout().map(text -> Layout.parse(text, channels)).orElse(usual));
    }
}
