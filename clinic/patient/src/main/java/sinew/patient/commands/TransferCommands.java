package sinew.patient.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.cli.Streams;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.patient.bundles.BundleSets;
import sinew.patient.transfer.Exporter;
import sinew.patient.transfer.Importer;

/** The commands that take a patient out of a home, or into one. */
final class TransferCommands {
    private TransferCommands() {}

    @CommandLine.Command(name = "export", description = "Write a patient, with jars and recordings, to one new file.")
    static final class Export extends Subcommand.OnPatient {
        @Parameters(index = "1", paramLabel = "FILE", description = "A zip that does not exist yet.")
        private Path file = Path.of("");

        @Override
        void run(PatientCommand context) throws IOException {
            new Exporter(new JarStore(context.home().jars()), Streams::warn)
                    .export(context.patients().find(id), file);
            Streams.OUT.println("exported the patient " + id + " to " + file);
        }
    }

    @CommandLine.Command(name = "import", description = "Add an exported patient. Its jars are code: trust the sender.")
    static final class Import extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "What 'patient export' wrote.")
        private Path file = Path.of("");

        @Option(names = "--as", paramLabel = "ID", description = "Give the patient another id.")
        private @Nullable String id;

        @Override
        void run(PatientCommand context) throws IOException {
            Importer importer = new Importer(context.patients(), (set, files) -> admit(set, files, context.sets()));
            Streams.OUT.println("imported the patient "
                    + importer.importFrom(file, Optional.ofNullable(id)).id());
        }

        private static void admit(List<JarRef> set, Map<JarRef, Path> files, BundleSets sets) throws IOException {
            Map<JarRef, Path> running = new HashMap<>(files);
            running.keySet().retainAll(set);
            sets.installFiles(running);
            for (Map.Entry<JarRef, Path> jar : files.entrySet()) sets.keep(jar.getKey(), jar.getValue());
        }
    }

    @CommandLine.Command(name = "delete", description = "Delete a patient's database and recordings, for good.")
    static final class Delete extends Subcommand.OnPatient {
        @Override
        void run(PatientCommand context) throws IOException {
            context.patients().delete(id);
            Streams.OUT.println("deleted the patient " + id);
        }
    }
}
