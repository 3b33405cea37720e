package sinew.evaluation.command;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sinew.cli.Command;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.evaluation.stream.FeatureTable;
import sinew.evaluation.work.ProgressBar;

@Component(service = Command.class, property = Command.NAME + "features")
@CommandLine.Command(name = "features", sortOptions = false, description = "Print every window's features as CSV.")
public final class FeaturesCommand implements Command {
    private final Catalog catalog;
    private final Datasets datasets;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "A file, or files such as '{label}_{repetition}.csv'.")
    private String pattern = "";

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Activate
    public FeaturesCommand(@Reference Catalog catalog, @Reference Datasets datasets) {
        this.catalog = catalog;
        this.datasets = datasets;
    }

    @Override
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (ProgressBar bar = ProgressBar.besideStandardOutput();
                Dataset dataset = datasets.find(pattern, Path.of(""), data)) {
            PipelineSpec spec = pipeline.request().complete(catalog, dataset.signal(), FeaturesCommand::noteIfRelevant);
            Stages stages = Stages.bind(spec, dataset.signal(), catalog::find, bar::warn);
            return StandardOutput.print(rows -> new FeatureTable(dataset, stages, rows).write(bar));
        }
    }

    /** Which learner and controller the default pipeline has does not matter here. */
    private static void noteIfRelevant(String defaults) {
        String relevant = defaults.replaceFirst("[:,] (learner|controller) .*", "");
        if (relevant.contains(": ")) Streams.note(relevant);
    }
}
