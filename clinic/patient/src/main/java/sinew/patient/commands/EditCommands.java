package sinew.patient.commands;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import sinew.cli.Streams;
import sinew.core.configuration.Revision;
import sinew.patient.bundles.BundleSets;
import sinew.patient.store.PatientFolder;
import sinew.patient.store.PatientStore;
import sinew.patient.store.Profile;

/** The commands that choose a patient's settings and bundle set. */
final class EditCommands {
    private EditCommands() {}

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
            PatientFolder patient = context.patients().find(id);
            Closeable lock = patient.lock();
            try (lock) {
                PatientStore store = patient.store();
                store.verifyIfQuick();
                Profile before = store.profile();
                Optional<Revision> last = store.latest();
                last.ifPresent(revision ->
                        options.realign().requireIn(revision.configuration().calibration()));
                sets.install(before.bundles(), context.givenJars());
                if (before.narrow()) sets.borrow();
                PatientChange change = PatientChange.of(
                        "patient set", options.switches(before), last, options.wiring(), options.pipeline(), sets);
                sets.keep(change.profile().bundles());
                store.save(change.profile(), change.revisions());
                change.bundleChanges(before.bundles()).forEach(Streams.OUT::println);
            }
            Streams.OUT.println("saved the patient " + id);
        }
    }
}
