package sinew.evaluation.command;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sinew.api.Numbers;
import sinew.cli.Command;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;

@Component(service = Command.class, property = Command.NAME + "convert")
@CommandLine.Command(name = "convert", sortOptions = false, description = "Write a recording in another format.")
public final class ConvertCommand implements Command {
    private final Datasets datasets;

    @Parameters(index = "0", paramLabel = "FILE", description = "The recording, which may lie in a zip.")
    private String file = "";

    @Parameters(index = "1", paramLabel = "OUT", description = "A new file, whose ending names the format.")
    private Path target = Path.of("");

    @Mixin
    private DataOptions data = new DataOptions();

    @Activate
    public ConvertCommand(@Reference Datasets datasets) {
        this.datasets = datasets;
    }

    @Override
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() {
        try (Dataset dataset = datasets.find(file, Path.of(""), data);
                SignalReader reader = dataset.open(WholeFileChecks.onlyOne(dataset, file, data), Streams::warn)) {
            datasets.write(reader, target, Streams::warn);
            if (reader.gaps() > 0) {
                Streams.warn(target + " joins the signal across " + Numbers.count(reader.gaps(), "gap")
                        + "; learn from the original, in which no window spans one");
            }
            Streams.note("wrote " + Numbers.count(reader.samples(), "sample") + " of "
                    + Numbers.count(reader.header().channels(), "channel") + " to " + target);
        }
        return Outcome.DONE;
    }
}
