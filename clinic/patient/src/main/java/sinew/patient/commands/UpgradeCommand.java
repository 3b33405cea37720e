package sinew.patient.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.cli.ControlCharacters;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.store.JsonForms;
import sinew.patient.comparison.DecisionChanges;

@CommandLine.Command(
        name = "upgrade",
        sortOptions = false,
        description = "Move bundle sets to the installed versions, and say how many decisions that changes.")
final class UpgradeCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "The patient's pseudonym.")
    private @Nullable String id;

    @Option(names = "--all", description = "Upgrade every patient, and go on if one fails.")
    private boolean all;

    @Option(names = "--dry-run", description = "Say what would change, and change nothing.")
    private boolean dryRun;

    @Option(
            names = "--minutes",
            paramLabel = "N",
            description = "Compare on this much of the latest signal (default 30); 0 does not compare.")
    private int minutes = 30;

    @Option(names = "--json", description = "Print the outcome for each patient as JSON.")
    private boolean json;

    @Override
    void run(PatientCommand context) throws IOException, InterruptedException {
        if (all == (id != null)) throw new BadInputException("give either a patient's id or --all");
        if (minutes < 0) throw new BadInputException("--minutes cannot be negative");
        Upgrader upgrader = new Upgrader(context, Duration.ofMinutes(minutes), dryRun);
        List<String> ids = id == null ? context.patients().ids() : List.of(id);
        JsonArray outcomes = new JsonArray();
        for (String patient : ids) {
            JsonObject outcome = new JsonObject();
            outcome.addProperty("id", patient);
            outcome.addProperty("upgraded", false);
            outcomes.add(outcome);
            try {
                tell(patient, upgrader.upgrade(patient), outcome);
            } catch (IOException | RuntimeException | LinkageError e) {
                if (!all) throw e;
                if (Thread.interrupted()) throw new InterruptedException();
                String reason = Outcome.of(e).message();
                outcome.addProperty("error", reason);
                failPartly("the patient " + patient + " was left as before: " + reason);
            }
        }
        if (json) Streams.printJson(outcomes);
        if (ids.isEmpty()) Streams.note("there is no patient yet");
    }

    private void tell(String patient, Upgrader.Result result, JsonObject outcome) {
        outcome.addProperty("upgraded", !dryRun && !result.bundleChanges().isEmpty());
        outcome.add("bundles", JsonForms.of(result.bundleChanges()));
        outcome.add(
                "comparison", result.comparison().map(DecisionChanges::toJson).orElse(null));
        if (json) return;
        // Dozens of lines for each patient would bury what matters.
        if (!all) result.bundleChanges().stream().map(ControlCharacters::spell).forEach(Streams.OUT::println);
        int count = result.bundleChanges().size();
        if (count > 0) {
            Streams.OUT.println(patient + ": " + count + (count == 1 ? " bundle changes; " : " bundles change; ")
                    + result.comparison().map(DecisionChanges::toString).orElse("no decisions were compared"));
        }
        Streams.OUT.println("the patient " + patient
                + (dryRun && count > 0 ? " was left as before" : " is on the installed versions"));
        Streams.OUT.flush();
    }
}
