package sinew.patient.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import sinew.api.BadInputException;
import sinew.cli.ControlCharacters;
import sinew.cli.Streams;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.JsonForms;
import sinew.live.Host;

/** Scripts read its plain output and its JSON as bare ids, so the rest is shown only at a terminal or when asked for. */
@CommandLine.Command(
        name = "list",
        description = "List the patients. With --bundle NAME, say who has which build of that bundle.")
final class ListCommand extends Subcommand {
    @Option(names = "--long", description = "Add each pipeline and its last use, as a terminal is shown anyway.")
    private boolean details;

    @Option(names = "--json", description = "Print them as JSON.")
    private boolean json;

    @Override
    void run(PatientCommand context) throws IOException {
        List<String> ids = context.patients().ids();
        // Every command takes jars under this option too, and this one has no use for them.
        List<String> names = context.givenJars().stream()
                .map(Path::toString)
                .filter(name -> !name.endsWith(".jar"))
                .toList();
        if (!names.isEmpty()) listBuilds(read(context, ids), names);
        else if (details || (!json && Host.atTerminal())) listPatients(read(context, ids));
        else if (json) Streams.printJson(JsonForms.of(ids));
        else ids.forEach(Streams.OUT::println);
        if (ids.isEmpty()) Streams.note("there is no patient yet: 'sinew patient create ID' makes one");
    }

    private List<Overview> read(PatientCommand context, List<String> ids) {
        List<Overview> patients = new ArrayList<>();
        for (String id : ids) {
            try {
                patients.add(Overview.of(context.patients().find(id)));
            } catch (IOException | BadInputException e) {
                failPartly("the patient " + id + " is left out: " + PluginFailure.describe(e));
            }
        }
        return patients;
    }

    private void listPatients(List<Overview> patients) {
        if (json) Streams.printJson(JsonForms.array(patients, Overview::toJson));
        else
            print(
                    List.of("patient", "last used", "features, learner, controller"),
                    patients.stream().map(Overview::row));
    }

    private void listBuilds(List<Overview> patients, List<String> names) {
        List<Overview> having = patients.stream()
                .map(patient -> patient.narrowedTo(names))
                .filter(patient -> !patient.bundles().isEmpty())
                .toList();
        if (json) Streams.printJson(JsonForms.array(having, Overview::toJson));
        else
            print(
                    List.of("patient", "bundle", "version", "sha256", "in use"),
                    having.stream().flatMap(Overview::bundleRows));
        if (having.isEmpty())
            Streams.note(
                    "no patient has a bundle named " + String.join(" or ", names) + ": 'patient show ID' lists a set");
    }

    private static void print(List<String> heading, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(heading), body)
                .map(row -> row.stream().map(ControlCharacters::spell).toList())
                .toList();
        if (rows.size() == 1) return;
        int[] widths = new int[heading.size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++)
                widths[c] = Math.max(widths[c], row.get(c).length());
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++)
                line.append(row.get(c)).append(" ".repeat(widths[c] - row.get(c).length() + 2));
            Streams.OUT.println(line.toString().stripTrailing());
        }
    }
}
