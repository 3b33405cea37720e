package sinew.evaluation.command;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.cli.Command;
import sinew.cli.ControlCharacters;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;
import sinew.evaluation.stream.Inspection;

@Component(service = Command.class, property = Command.NAME + "inspect")
@CommandLine.Command(name = "inspect", sortOptions = false, description = "Say what is in a recording.")
public final class InspectCommand implements Command {
    private final Datasets datasets;

    @Parameters(paramLabel = "FILE", description = "The recording, which may lie in a zip.")
    private String file = "";

    @Option(names = "--json", description = "Print the answer as JSON.")
    private boolean json;

    @Mixin
    private DataOptions data = new DataOptions();

    @Activate
    public InspectCommand(@Reference Datasets datasets) {
        this.datasets = datasets;
    }

    @Override
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() throws InterruptedException {
        try (Dataset dataset = datasets.find(file, Path.of(""), data);
                SignalReader reader =
                        dataset.open(WholeFileChecks.onlyOne(dataset, file, data), partOfTheAnswer -> {})) {
            Inspection inspection = Inspection.of(reader);
            if (json) Streams.printJson(inspection.toJson());
            else inspection.lines().stream().map(ControlCharacters::spell).forEach(Streams.OUT::println);
        }
        return Outcome.DONE;
    }
}
