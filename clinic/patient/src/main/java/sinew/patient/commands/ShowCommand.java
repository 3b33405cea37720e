package sinew.patient.commands;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import sinew.cli.Streams;
import sinew.patient.bundles.Upgrades;

@CommandLine.Command(name = "show", description = "Show a patient's settings, calibration and bundle set.")
final class ShowCommand extends Subcommand.OnPatient {
    @Option(names = "--json", description = "Print them as JSON.")
    private boolean json;

    @Override
    void run(PatientCommand context) throws IOException {
        Summary summary = Summary.of(context.patients().find(id), Upgrades.in(context.home()));
        if (json) Streams.printJson(summary.toJson());
        else Streams.OUT.print(summary.toText());
    }
}
