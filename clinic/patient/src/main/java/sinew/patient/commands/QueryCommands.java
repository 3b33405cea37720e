package sinew.patient.commands;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import sinew.cli.Streams;
import sinew.core.store.JsonForms;
import sinew.patient.bundles.Upgrades;

/** The commands that only look. They work beside a running session. */
final class QueryCommands {
    private QueryCommands() {}

    @CommandLine.Command(name = "list", description = "List the patients' ids.")
    static final class ListAll extends Subcommand {
        @Option(names = "--json", description = "Print them as JSON.")
        private boolean json;

        @Override
        void run(PatientCommand context) throws IOException {
            List<String> ids = context.patients().ids();
            if (json) Streams.printJson(JsonForms.of(ids));
            else ids.forEach(Streams.OUT::println);
            if (ids.isEmpty()) Streams.note("there is no patient yet: 'sinew patient create ID' makes one");
        }
    }

    @CommandLine.Command(name = "show", description = "Show a patient's settings, calibration and bundle set.")
    static final class Show extends Subcommand.OnPatient {
        @Option(names = "--json", description = "Print them as JSON.")
        private boolean json;

        @Override
        void run(PatientCommand context) throws IOException {
            Summary summary = Summary.of(context.patients().find(id), Upgrades.in(context.home()));
            if (json) Streams.printJson(summary.toJson());
            else Streams.OUT.print(summary.toText());
        }
    }
}
