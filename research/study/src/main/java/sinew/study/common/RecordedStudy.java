package sinew.study.common;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sinew.api.BadInputException;
import sinew.cli.Outcome;
import sinew.cli.PipelineOptions;
import sinew.core.plugin.Catalog;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.evaluation.SegmentSource;
import sinew.evaluation.work.ProgressBar;
import sinew.evaluation.work.Workers;
import sinew.report.Report;
import sinew.study.ReportOptions;
import sinew.study.Study;

/** A study of the files that a pattern matches, with the preset of its own name. */
public abstract class RecordedStudy implements Study {
    private final Catalog catalog;
    private final Datasets datasets;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "The files, such as 'day{session}/{label}_{repetition}.csv'.")
    private String pattern = "";

    @Mixin
    private ReportOptions output = new ReportOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Chooses what is sampled (default 1).")
    private long seed = 1;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    protected RecordedStudy(Catalog catalog, Datasets datasets) {
        this.catalog = catalog;
        this.datasets = datasets;
    }

    protected abstract Writeup run(StudyContext context) throws InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        CommandSpec self = Objects.requireNonNull(command);
        Dataset dataset = datasets.find(pattern, Path.of(""), data);
        ReportOptions.Destination destination;
        Report report;
        try (dataset;
                ProgressBar bar = ProgressBar.onStandardError();
                Workers workers = Workers.onEveryCore(bar)) {
            destination =
                    output.claim(dataset.files().stream().map(DataFile::path).toList());
            StudyWarnings notes = new StudyWarnings(bar::warn);
            SegmentSource source = SegmentSource.of(dataset, notes::warn);
            Preset preset = new Preset(self.name(), pipeline.request(), catalog);
            try (StudyContext context = new StudyContext(preset, source, workers, notes, seed)) {
                Writeup writeup = run(context);
                JsonObject numbers = writeup.numbers(self.name());
                List<String> arguments =
                        self.root().commandLine().getParseResult().originalArgs();
                JsonObject provenance = context.provenance(arguments).toJson();
                report = new Report(
                        writeup.title(), writeup.findings(), notes.all(), writeup.blocks(), numbers, provenance);
            }
        }
        destination.publish(report);
        return Outcome.DONE;
    }

    /** The value of an option, if it is within its limits. */
    protected static int within(String option, int value, int least, int most) {
        if (value >= least && value <= most) return value;
        throw new BadInputException(option + " must be from " + least + " to " + most + ", not " + value);
    }
}
