package sinew.patient.commands;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import sinew.cli.Streams;
import sinew.core.bundle.JarRef;
import sinew.core.configuration.Revision;
import sinew.core.configuration.Wiring;
import sinew.core.pipeline.PipelineRequest;
import sinew.patient.bundles.BundleSets;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;

/** The commands that choose a patient's settings and bundle set. */
final class EditCommands {
    private EditCommands() {}

    /** Installs the bundles that a patient is to have, and works out the change against them. */
    private interface Edit {
        PatientChange of(Profile before, Optional<Revision> last) throws IOException, InterruptedException;
    }

    private static void amend(PatientCommand context, String id, Edit edit) throws IOException, InterruptedException {
        PatientFolder patient = context.patients().find(id);
        Closeable lock = patient.lock();
        try (lock) {
            PatientStore store = patient.store();
            store.verifyIfQuick();
            Profile before = store.profile();
            PatientChange amendment = edit.of(before, store.latest());
            context.sets().keep(amendment.profile().bundles());
            store.save(amendment.profile(), amendment.revisions());
            tellChanges(before.bundles(), amendment.profile().bundles());
        }
    }

    private static void tellChanges(List<JarRef> before, List<JarRef> set) {
        for (JarRef jar : set) {
            if (before.contains(jar)) continue;
            Streams.OUT.println(namesake(jar, before)
                    .map(old -> old + " -> " + jar.version()
                            + (old.version().equals(jar.version()) ? ", another build" : ""))
                    .orElse("added " + jar));
        }
        before.stream()
                .filter(old -> namesake(old, set).isEmpty())
                .forEach(old -> Streams.OUT.println("removed " + old));
    }

    private static Optional<JarRef> namesake(JarRef jar, List<JarRef> set) {
        return set.stream()
                .filter(other -> other.symbolicName().equals(jar.symbolicName()))
                .findFirst();
    }

    @CommandLine.Command(
            name = "create",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Add a patient, on the plug-ins that are installed now.")
    static final class Create extends Subcommand.OnPatient {
        @Mixin
        private PatientOptions options = new PatientOptions();

        @Override
        void run(PatientCommand context) throws IOException, InterruptedException {
            context.patients().requireFree(id);
            Profile blank = options.switches(Profile.blank());
            BundleSets sets = context.sets();
            sets.installLatest(List.of(), context.givenJars());
            Profile profile = PatientChange.of(
                            "create", blank, Optional.empty(), options.wiring(), options.pipeline(), sets)
                    .profile();
            sets.keep(profile.bundles());
            context.patients().add(id, draft -> draft.store().create(profile));
            Streams.OUT.println(
                    "created the patient " + id + ", with " + profile.bundles().size() + " bundles");
        }
    }

    @CommandLine.Command(
            name = "set",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Change a patient's settings or bundles.")
    static final class SetOptions extends Subcommand.OnPatient {
        @Mixin
        private PatientOptions options = new PatientOptions();

        @Override
        void run(PatientCommand context) throws IOException, InterruptedException {
            BundleSets sets = context.sets();
            amend(context, id, (before, last) -> {
                last.ifPresent(revision ->
                        options.realign().requireIn(revision.configuration().calibration()));
                sets.install(before.bundles(), context.givenJars());
                if (before.narrow()) sets.borrow();
                return PatientChange.of(
                        "patient set", options.switches(before), last, options.wiring(), options.pipeline(), sets);
            });
            Streams.OUT.println("saved the patient " + id);
        }
    }

    @CommandLine.Command(name = "upgrade", description = "Move a patient's bundle set to the installed versions.")
    static final class Upgrade extends Subcommand.OnPatient {
        @Override
        void run(PatientCommand context) throws IOException, InterruptedException {
            BundleSets sets = context.sets();
            amend(context, id, (before, last) -> {
                sets.installLatest(before.bundles(), context.givenJars());
                return PatientChange.of("patient upgrade", before, last, Wiring.NONE, PipelineRequest.NONE, sets);
            });
            Streams.OUT.println("the patient " + id + " is on the installed versions");
        }
    }
}
