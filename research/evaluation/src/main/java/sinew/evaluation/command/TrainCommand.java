package sinew.evaluation.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.cli.Command;
import sinew.cli.ControlCharacters;
import sinew.cli.Outcome;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.calibration.CalibrationSet;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.dataset.DataOptions;
import sinew.dataset.Datasets;
import sinew.evaluation.SegmentSource;
import sinew.evaluation.Training;
import sinew.evaluation.score.Metric;
import sinew.evaluation.score.ResultsTable;
import sinew.evaluation.search.Candidate;
import sinew.evaluation.search.Rating;
import sinew.evaluation.search.SearchAxis;
import sinew.evaluation.work.ProgressBar;
import sinew.evaluation.work.Workers;

@Component(service = Command.class, property = Command.NAME + "train")
@CommandLine.Command(name = "train", sortOptions = false, description = "Fit a model to recordings, and save it.")
public final class TrainCommand implements Command {
    private final Catalog catalog;
    private final Datasets datasets;

    @Parameters(arity = "0..1", paramLabel = "PATTERN", description = "The files, such as '{label}_{repetition}.csv'.")
    private String pattern = "";

    @Option(names = "--model", paramLabel = "FILE", required = true, description = "Where to save the model.")
    private Path modelFile = Path.of("");

    @Option(
            names = "--search",
            paramLabel = "KEY=VALUES",
            description = "Choose among values by cross-validation: a learner's setting (gamma=0.1,1), another"
                    + " plug-in's (bandpass.low=10,20) or an option (window=150,250). May be repeated.")
    private List<String> search = new ArrayList<>();

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Activate
    public TrainCommand(@Reference Catalog catalog, @Reference Datasets datasets) {
        this.catalog = catalog;
        this.datasets = datasets;
    }

    @Override
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        ModelFile.requireReplaceable(modelFile);
        Training training = train(search.stream().map(SearchAxis::parse).toList());
        ModelFile.save(training.model(), modelFile);
        if (!training.ratings().isEmpty()) printSearch(training.ratings());
        printSaved(training.model());
        return Outcome.DONE;
    }

    private Training train(List<SearchAxis> axes) throws InterruptedException {
        try (ProgressBar bar = ProgressBar.onStandardError();
                Workers workers = Workers.onEveryCore(bar);
                SegmentSource source = SegmentSource.of(datasets.find(pattern, Path.of(""), data), bar::warn)) {
            Signal signal = source.signal();
            PipelineSpec given = TargetDefaults.suit(pipeline.request(), data).complete(catalog, signal, Streams::note);
            return Training.of(
                    source,
                    Candidate.grid(given, axes),
                    spec -> Stages.bind(spec, signal, catalog::find, bar::warn),
                    workers);
        }
    }

    private static void printSearch(List<Rating> ratings) {
        Rating best = Rating.best(ratings);
        Metric metric = best.metric();
        DoubleFunction<String> cell = value -> ResultsTable.cell(metric, OptionalDouble.of(value));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                metric.title() + " in " + Numbers.count(best.folds().size(), "fold"), "mean", "SD", "mean - 2 SD"));
        for (Rating rating : ratings) {
            rows.add(List.of(
                    rating.candidate().toString(),
                    cell.apply(rating.mean()),
                    cell.apply(rating.deviation()),
                    cell.apply(rating.merit())));
        }
        Streams.OUT.print(ResultsTable.aligned(rows));
        Streams.OUT.println("Chose " + best.candidate());
    }

    private void printSaved(SavedModel model) {
        CalibrationSet calibration = model.calibration();
        int sessions = calibration.sessions().size();
        Streams.OUT.println("Saved " + modelFile + ": " + model.pipeline().learner() + " for " + model.signal());
        Streams.OUT.println("Learnt " + ControlCharacters.spell(String.join(", ", calibration.labels())) + " from "
                + Numbers.count(calibration.kept().count(), "repetition")
                + (sessions > 1 ? " in " + sessions + " sessions" : ""));
    }
}
