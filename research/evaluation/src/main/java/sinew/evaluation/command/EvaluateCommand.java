package sinew.evaluation.command;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sinew.api.BadInputException;
import sinew.cli.Command;
import sinew.cli.CommonOptions;
import sinew.cli.Outcome;
import sinew.cli.PipelineOptions;
import sinew.cli.Streams;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.store.PatientCalibrations;
import sinew.core.training.Trainer;
import sinew.dataset.DataOptions;
import sinew.dataset.Datasets;
import sinew.evaluation.Evaluation;
import sinew.evaluation.FilePlayer;
import sinew.evaluation.Protocol;
import sinew.evaluation.Provenance;
import sinew.evaluation.ReportFile;
import sinew.evaluation.Scorer;
import sinew.evaluation.SegmentSource;
import sinew.evaluation.score.Results;
import sinew.evaluation.score.ResultsJson;
import sinew.evaluation.score.ResultsReport;
import sinew.evaluation.score.ResultsTable;
import sinew.evaluation.score.WindowResultCsv;
import sinew.evaluation.work.ProgressBar;
import sinew.evaluation.work.Workers;

@Component(service = Command.class, property = Command.NAME + "evaluate")
@CommandLine.Command(name = "evaluate", sortOptions = false, description = "Score a pipeline across sessions.")
public final class EvaluateCommand implements Command {
    private final Catalog catalog;
    private final Datasets datasets;
    private final PatientCalibrations patients;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "The files, such as 'day{session}/{label}_{repetition}.csv'.")
    private String pattern = "";

    @Option(
            names = "--patient",
            paramLabel = "ID",
            description = "A patient's calibrations and pipeline, in place of a pattern.")
    private @Nullable String patient;

    @Mixin
    private ProtocolOptions protocolOptions = new ProtocolOptions();

    @Mixin
    private ContinuousOptions continuous = new ContinuousOptions();

    @Option(names = "--predictions", paramLabel = "FILE", description = "Write every scored window to a CSV file.")
    private @Nullable Path predictions;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a report with figures and paired tests.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private PipelineOptions pipeline = new PipelineOptions();

    @Activate
    public EvaluateCommand(
            @Reference Catalog catalog, @Reference Datasets datasets, @Reference PatientCalibrations patients) {
        this.catalog = catalog;
        this.datasets = datasets;
        this.patients = patients;
    }

    @Override
    public boolean wantsPluginsLoaded() {
        return patient == null;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        PipelineRequest request = pipeline.request();
        Optional<PatientCalibrations.Archive> archive = openPatient();
        Results results;
        Provenance provenance;
        ReportFile reportFile;
        Set<String> warnings = ConcurrentHashMap.newKeySet();
        try (ProgressBar bar = ProgressBar.onStandardError();
                Workers workers = Workers.onEveryCore(bar);
                SegmentSource source = openSource(archive, telling(bar, warnings))) {
            reportFile = claimReport(source);
            Protocol protocol = protocolOptions.protocol(source);
            PipelineSpec spec = archive.map(
                            stored -> request.applyTo(stored.pipeline(), catalog, source.signal(), Streams::note))
                    .orElseGet(
                            () -> TargetDefaults.suit(request, data).complete(catalog, source.signal(), Streams::note));
            try (Trainer trainer =
                            new Trainer(Stages.bind(spec, source.signal(), catalog::find, telling(bar, warnings)));
                    FilePlayer player =
                            continuous.player(trainer, source, datasets, data).orElse(null)) {
                Scorer scorer =
                        new Scorer(trainer, request.options().containsKey("controller"), Optional.ofNullable(player));
                results = run(new Evaluation(protocol, scorer, workers), source);
                provenance = Provenance.of(arguments(), source, trainer, protocolOptions.seed());
            }
        }
        if (reportFile != null) reportFile.write(ResultsReport.of(results, warnings, provenance.toJson()));
        present(results, provenance);
        return Outcome.DONE;
    }

    private static Consumer<String> telling(ProgressBar bar, Set<String> kept) {
        return warning -> {
            kept.add(warning);
            bar.warn(warning);
        };
    }

    private Optional<PatientCalibrations.Archive> openPatient() throws IOException {
        if ((pattern.isEmpty() && data.dataset().isEmpty()) == (patient == null))
            throw new BadInputException("give either a PATTERN of files or --patient ID, or name a --dataset");
        if (patient == null) return Optional.empty();
        return Optional.of(patients.open(
                patient, CommonOptions.of(Objects.requireNonNull(command)).bundles()));
    }

    private SegmentSource openSource(Optional<PatientCalibrations.Archive> archive, Consumer<String> warnings) {
        if (archive.isPresent())
            return SegmentSource.ofPatient(Objects.requireNonNull(patient), archive.get(), data, warnings);
        return SegmentSource.of(datasets.find(pattern, Path.of(""), data), warnings);
    }

    private @Nullable ReportFile claimReport(SegmentSource source) throws IOException {
        if (report == null) return null;
        if (predictions != null
                && report.toAbsolutePath()
                        .normalize()
                        .equals(predictions.toAbsolutePath().normalize())) {
            throw new BadInputException("--report and --predictions name the same file");
        }
        return ReportFile.claim(report, source.files().stream().map(Path::of).toList());
    }

    private Results run(Evaluation evaluation, SegmentSource source) throws IOException, InterruptedException {
        if (predictions == null) return evaluation.of(source);
        try (DraftFile file = new DraftFile(predictions, WindowResultCsv.PLACE)) {
            Results results = evaluation.of(source, new WindowResultCsv(file.writer()));
            file.publish();
            return results;
        }
    }

    private List<String> arguments() {
        return Objects.requireNonNull(command)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
    }

    private void present(Results results, Provenance provenance) {
        if (!json) {
            Streams.OUT.print(ResultsTable.of(results));
            return;
        }
        JsonObject answer = ResultsJson.of(results);
        answer.add("provenance", provenance.toJson());
        Streams.printJson(answer);
    }
}
