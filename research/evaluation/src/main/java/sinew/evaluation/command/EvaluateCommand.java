package sinew.evaluation.command;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import sinew.api.Signal;
import sinew.cli.Command;
import sinew.cli.CommonOptions;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.store.PatientCalibrations;
import sinew.core.store.SavedModel;
import sinew.dataset.DataOptions;
import sinew.dataset.Datasets;
import sinew.evaluation.Evaluation;
import sinew.evaluation.Protocol;
import sinew.evaluation.Provenance;
import sinew.evaluation.ReportFile;
import sinew.evaluation.Scorer;
import sinew.evaluation.SegmentSource;
import sinew.evaluation.score.ComparedResults;
import sinew.evaluation.score.Findings;
import sinew.evaluation.score.Results;
import sinew.evaluation.score.WindowResultCsv;
import sinew.evaluation.work.ProgressBar;
import sinew.evaluation.work.Workers;

@Component(service = Command.class, property = Command.NAME + "evaluate")
@CommandLine.Command(
        name = "evaluate",
        sortOptions = false,
        description = "Score or compare pipelines across sessions.")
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

    @Option(
            names = "--compare",
            paramLabel = "NAME=OPTIONS",
            description = "One pipeline of a comparison, such as 'svm=--learner svm'. Repeat it.")
    private List<String> compared = new ArrayList<>();

    @Option(names = "--predictions", paramLabel = "FILE", description = "Write every scored window to a CSV file.")
    private @Nullable Path predictions;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a report with figures and paired tests.")
    private @Nullable Path report;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private PipelineChoice.Options pipeline = new PipelineChoice.Options();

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
    public boolean findsPluginsOnDemand() {
        return true;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<PipelineChoice> choices = PipelineChoice.of(pipeline, compared);
        Optional<PatientCalibrations.Archive> archive = openPatient();
        Map<String, Results> results;
        JsonObject provenance;
        ReportFile reportFile;
        Set<String> warnings = ConcurrentHashMap.newKeySet();
        try (ProgressBar bar = ProgressBar.onStandardError();
                Workers workers = Workers.onEveryCore(bar);
                SegmentSource source = openSource(archive, choices, telling(bar, warnings));
                Scorers scorers = new Scorers(choices)) {
            reportFile = claimReport(source);
            Protocol protocol = protocolOptions.protocol(source, choices);
            Map<String, Scorer> byName = scorers.make(
                    choice -> bind(choice, archive, source, telling(bar, warnings)),
                    (trainer, saved) -> continuous.player(trainer, saved, source, datasets, data));
            warnOfUnevenComparison(choices, telling(bar, warnings));
            results = run(new Evaluation(protocol, byName, workers), source);
            provenance =
                    scorers.provenance(trainer -> Provenance.of(arguments(), source, trainer, protocolOptions.seed()));
        }
        Findings findings =
                compared.isEmpty() ? Findings.of(results.values().iterator().next()) : new ComparedResults(results);
        if (reportFile != null) reportFile.write(findings.report(warnings, provenance));
        present(findings, provenance);
        return Outcome.DONE;
    }

    /** The options change a saved model's pipeline, or else the patient's, or else the default one. */
    private Stages bind(
            PipelineChoice choice,
            Optional<PatientCalibrations.Archive> archive,
            SegmentSource source,
            Consumer<String> warnings) {
        Optional<SavedModel> model = choice.saved().map(PipelineChoice.Saved::model);
        model.ifPresent(saved -> requireSignal(saved, source, warnings));
        Signal signal = model.map(SavedModel::signal).orElseGet(source::signal);
        PipelineSpec spec = model.map(SavedModel::pipeline)
                .or(() -> archive.map(PatientCalibrations.Archive::pipeline))
                .map(stored -> choice.request().applyTo(stored, catalog, signal, Streams::note))
                .orElseGet(() -> TargetDefaults.suit(choice.request(), data).complete(catalog, signal, Streams::note));
        return Stages.bind(spec, signal, catalog::find, warnings);
    }

    private static void requireSignal(SavedModel model, SegmentSource source, Consumer<String> warnings) {
        source.wholeFiles().ifPresent(files -> files.takeChannels(model.channelNames()));
        model.requireSignal(source.signal(), source.files().get(0), warnings);
    }

    private void warnOfUnevenComparison(List<PipelineChoice> choices, Consumer<String> warnings) {
        if (compared.size() == 1) {
            warnings.accept(
                    "only what --compare names is scored; add --compare 'usual=' for the command's own pipeline");
        }
        if (choices.stream().map(PipelineChoice::controlled).distinct().count() > 1) {
            warnings.accept(
                    "the pipelines with --controller are scored after its vote and rejection, and the others before");
        }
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

    private SegmentSource openSource(
            Optional<PatientCalibrations.Archive> archive, List<PipelineChoice> choices, Consumer<String> warnings) {
        if (archive.isPresent())
            return SegmentSource.ofPatient(Objects.requireNonNull(patient), archive.get(), data, warnings);
        DataOptions options = choices.stream()
                .flatMap(choice -> choice.saved().stream())
                .findFirst()
                .map(saved -> data.withFallbackRate(saved.model().signal().rate()))
                .orElse(data);
        return SegmentSource.of(datasets.find(pattern, Path.of(""), options), warnings);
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

    private Map<String, Results> run(Evaluation evaluation, SegmentSource source)
            throws IOException, InterruptedException {
        if (predictions == null) return evaluation.ofEach(source, (name, scored) -> {});
        try (DraftFile file = new DraftFile(predictions, WindowResultCsv.PLACE)) {
            Map<String, Results> results = evaluation.ofEach(source, new WindowResultCsv(file.writer()));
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

    private void present(Findings findings, JsonObject provenance) {
        if (!json) {
            Streams.OUT.print(findings.text());
            return;
        }
        JsonObject answer = findings.json();
        answer.add("provenance", provenance);
        Streams.printJson(answer);
    }
}
