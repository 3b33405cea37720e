package sinew.patient.commands;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import sinew.cli.Streams;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.RecordingFolder;
import sinew.core.thread.Threads;
import sinew.patient.bundles.BundleSets;
import sinew.patient.comparison.DecisionChanges;
import sinew.patient.comparison.DecisionChanges.Decided;
import sinew.patient.comparison.Excerpt;
import sinew.patient.comparison.TrialRun;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;

/**
 * Upgrades one patient after another. The one write to a patient comes last, so a failure leaves them as they were.
 *
 * @param compared how much recent signal goes through the old bundles and the new
 */
record Upgrader(PatientCommand context, Duration compared, boolean dryRun) {
    /** A plug-in that hangs must not keep the other patients waiting for ever. */
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    record Result(List<String> bundleChanges, Optional<DecisionChanges> comparison) {}

    Result upgrade(String id) throws IOException, InterruptedException {
        PatientFolder patient = context.patients().find(id);
        Closeable lock = dryRun ? () -> {} : patient.lock();
        try (lock) {
            PatientStore store = patient.store();
            store.verifyIfQuick();
            Profile before = store.profile();
            Optional<Revision> last = store.latest();
            BundleSets sets = context.sets();
            sets.clear();
            sets.installLatest(before.bundles(), context.givenJars());
            PatientChange change = patiently(
                    () -> PatientChange.of("patient upgrade", before, last, Wiring.NONE, PipelineRequest.NONE, sets));
            if (!dryRun) sets.keep(change.profile().bundles());
            List<String> lines = change.bundleChanges(before.bundles());
            Optional<DecisionChanges> comparison = lines.isEmpty() || last.isEmpty() || compared.isZero()
                    ? Optional.empty()
                    : compare(
                            patient,
                            before,
                            last.get(),
                            change.revisions().stream().findFirst().orElse(last.get()));
            if (!dryRun) store.save(change.profile(), change.revisions());
            return new Result(lines, comparison);
        }
    }

    /** New bundles that fail on the signal stop the upgrade. Old ones that fail are a reason for it. */
    private Optional<DecisionChanges> compare(PatientFolder patient, Profile before, Revision old, Revision next)
            throws IOException, InterruptedException {
        Excerpt signal = Excerpt.of(
                new RecordingFolder(patient.recordings()), old.configuration(), compared, context.replayPlan());
        List<Decided> after = decide(signal, next);
        try {
            context.sets().clear();
            context.sets().install(before.bundles(), List.of());
            return Optional.of(DecisionChanges.between(decide(signal, old), after, signal))
                    .filter(changes -> changes.decisions() > 0);
        } catch (IOException | RuntimeException e) {
            Streams.warn(
                    "the old bundles of the patient " + patient.id() + " cannot be run: " + PluginFailure.describe(e));
            return Optional.empty();
        }
    }

    private List<Decided> decide(Excerpt signal, Revision revision) throws InterruptedException {
        return patiently(() -> TrialRun.decide(signal, revision, context.sets().catalog()));
    }

    private static <T> T patiently(Callable<T> work) throws InterruptedException {
        return new Threads().within(PATIENCE, () -> "a plug-in", work);
    }
}
