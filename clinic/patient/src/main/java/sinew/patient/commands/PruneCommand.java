package sinew.patient.commands;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import sinew.cli.ControlCharacters;
import sinew.cli.Streams;
import sinew.live.HomeLock;
import sinew.patient.bundles.UnusedJars;
import sinew.patient.bundles.UnusedJars.Unused;

@CommandLine.Command(
        name = "prune",
        description = "Remove the kept jars that no patient's bundle set or history needs.")
final class PruneCommand extends Subcommand {
    @Option(names = "--dry-run", description = "List them, and remove nothing.")
    private boolean dryRun;

    @Override
    void run(PatientCommand context) throws IOException, InterruptedException {
        UnusedJars jars = new UnusedJars(context.home());
        List<Unused> unused = jars.find();
        if (!dryRun && !unused.isEmpty()) {
            // A session keeps jars for its own undo, whether or not it has a patient.
            HomeLock lock = HomeLock.take(context.home());
            try (lock) {
                unused = jars.remove();
            }
        }
        unused.stream().map(Unused::name).map(ControlCharacters::spell).sorted().forEach(Streams.OUT::println);
        long kilobytes = (unused.stream().mapToLong(Unused::bytes).sum() + 999) / 1000;
        Streams.OUT.println((dryRun ? "would remove " : "removed ") + unused.size()
                + (unused.size() == 1 ? " jar, " : " jars, ") + kilobytes + " kB");
    }
}
