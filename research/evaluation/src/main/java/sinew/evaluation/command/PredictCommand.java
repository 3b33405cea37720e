package sinew.evaluation.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.cli.Command;
import sinew.cli.Streams;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;
import sinew.evaluation.stream.FileRun;
import sinew.evaluation.stream.PredictionTable;
import sinew.evaluation.work.ProgressBar;

@Component(service = Command.class, property = Command.NAME + "predict")
@CommandLine.Command(name = "predict", sortOptions = false, description = "Print a model's decisions on files as CSV.")
public final class PredictCommand implements Command {
    private final Catalog catalog;
    private final Datasets datasets;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "Files or patterns, taken in this order.")
    private List<String> patterns = new ArrayList<>();

    @Option(names = "--model", paramLabel = "FILE", required = true, description = "A saved model. It is only read.")
    private Path modelFile = Path.of("");

    @Option(
            names = "--self-calibrate",
            description = "Let the model adapt without labels, with each file as a new session.")
    private boolean selfCalibrate;

    @Option(
            names = "--control",
            description = "Run the model's controller too, and add what it carries out: acted, and speed in ranges/s.")
    private boolean control;

    @Option(
            names = "--redon",
            paramLabel = "LABEL=FILE",
            description = "Realign the model first, from this recording of one gesture.")
    private @Nullable String redon;

    @Mixin
    private DataOptions data = new DataOptions();

    @Activate
    public PredictCommand(@Reference Catalog catalog, @Reference Datasets datasets) {
        this.catalog = catalog;
        this.datasets = datasets;
    }

    @Override
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (patterns.isEmpty()) patterns = List.of("");
        SavedModel saved = ModelFile.load(modelFile);
        SavedModel model = redon == null
                ? saved
                : RedonOption.parse(redon).realign(saved, datasets, data, Streams::note, Streams::warn);
        int files = countFiles();
        try (ProgressBar bar = ProgressBar.besideStandardOutput();
                Trainer trainer =
                        new Trainer(Stages.bind(model.pipeline(), model.signal(), catalog::find, bar::warn))) {
            Fit fit = model.restore(trainer);
            var mode = new FileRun.Mode(selfCalibrate, control ? Optional.of(model.adjustments()) : Optional.empty());
            return StandardOutput.print(rows -> fill(new PredictionTable(model, trainer, fit, mode, rows), files, bar));
        }
    }

    /** This also refuses a missing file before anything is printed. */
    private int countFiles() {
        int count = 0;
        for (String pattern : patterns) {
            try (Dataset dataset = datasets.find(pattern, Path.of(""), data)) {
                WholeFileChecks.warnOfUnused(data, dataset);
                count += dataset.files().size();
            }
        }
        return count;
    }

    private void fill(PredictionTable table, int files, ProgressBar bar) throws IOException, InterruptedException {
        int done = 0;
        for (String pattern : patterns) {
            try (Dataset dataset = datasets.find(pattern, Path.of(""), data)) {
                for (DataFile file : dataset.files()) {
                    bar.show(file.name(), done++, files);
                    try (SignalReader reader = dataset.open(file, bar::warn)) {
                        table.add(reader);
                    }
                }
            }
        }
        table.finish();
    }
}
