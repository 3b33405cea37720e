package sinew.evaluation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import sinew.core.pipeline.Stages;
import sinew.core.store.SavedModel;
import sinew.core.training.RowCache;
import sinew.core.training.Rows;
import sinew.core.training.Trainer;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;
import sinew.evaluation.Bench;
import sinew.evaluation.Training;
import sinew.evaluation.search.Candidate;
import sinew.evaluation.work.Progress;
import sinew.evaluation.work.Workers;
import sinew.format.text.TextFormat;

class TablesTest {
    private static final DataOptions RATE = CommandLine.populateCommand(new DataOptions(), "--rate", "100");

    private final Bench bench = new Bench();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private void write(String name, int rows, IntFunction<Object> row) throws IOException {
        Files.write(
                folder.resolve(name),
                IntStream.rangeClosed(1, rows)
                        .mapToObj(row)
                        .map(String::valueOf)
                        .toList());
    }

    private Dataset find(String pattern, DataOptions options) {
        return Datasets.of(List.of(new TextFormat())).find(pattern, folder, options);
    }

    private List<String> features(String pattern, DataOptions options, String... changes) throws Exception {
        try (Dataset dataset = find(pattern, options);
                RowWriter rows = new RowWriter(output)) {
            new FeatureTable(dataset, bench.bind(Bench.spec(changes)), rows).write(Progress.SILENT);
        }
        return output.toString(UTF_8).lines().toList();
    }

    private List<String> predict(String pattern, DataOptions options, boolean adapting) throws Exception {
        try (Workers workers = new Workers(1, Progress.SILENT);
                Dataset dataset = find(pattern, options);
                RowWriter rows = new RowWriter(output);
                Trainer trainer = new Trainer(bench.bind(Bench.spec()))) {
            bench.day("s/1", 0, 1, 0, 1);
            SavedModel model = Training.of(bench, Candidate.grid(Bench.spec(), List.of()), bench::bind, workers)
                    .model()
                    .withChannelNames(List.of("flexor"));
            PredictionTable table = new PredictionTable(
                    model, trainer, model.restore(trainer), new FileRun.Mode(adapting, Optional.empty()), rows);
            for (DataFile file : dataset.files()) {
                try (SignalReader reader = dataset.open(file, bench.warnings::add)) {
                    table.add(reader);
                }
            }
            table.finish();
        }
        return output.toString(UTF_8)
                .lines()
                .map(line -> line.replaceFirst(",[^,]*$", ""))
                .toList();
    }

    @Test
    void featuresHaveAColumnForEachCapture() throws Exception {
        write("=x_2.csv", 22, i -> 3 * i % 7);
        assertThat(features("{label}_{repetition}.csv", RATE))
                .containsExactly("label,repetition,sample,last_1", "'=x,2,10,2", "'=x,2,15,3", "'=x,2,20,4");
    }

    @Test
    void noWindowCrossesATrimmedEdge() throws Exception {
        write("a.csv", 40, i -> i % 7 + "," + (i <= 17 ? 1 : 2));
        assertThat(features(
                        "a.csv",
                        CommandLine.populateCommand(
                                new DataOptions(), "--rate", "100", "--label-column", "last", "--trim", "0.02")))
                .containsExactly("label,repetition,sample,last_1", "1,1,12,5", "2,1,29,1", "2,1,34,6");
    }

    @Test
    void labelledFeaturesAreThoseThatTrainingSees() throws Exception {
        write("x.csv", 60, i -> Math.sin(i) * i);
        List<String> lines = features("{label}.csv", RATE, "filter envelope:cutoff=2");
        Stages stages = bench.bind(Bench.spec("filter envelope:cutoff=2"));
        try (Dataset dataset = find("{label}.csv", RATE)) {
            List<Rows.Row> rows = new RowCache(stages)
                    .all(dataset.load(5, any -> {}).get(0).repetition())
                    .rows();
            assertThat(lines).hasSize(12).hasSize(rows.size() + 1);
            for (int i = 0; i < rows.size(); i++) {
                assertThat(Double.parseDouble(lines.get(i + 1).split(",", -1)[2]))
                        .isCloseTo(rows.get(i).features()[0], within(1e-9));
            }
        }
    }

    @Test
    void anUnlabelledFileKnowsNothingOfItsFuture() throws Exception {
        write("x.csv", 60, i -> i <= 10 ? 0 : 50 * Math.sin(i));
        assertThat(features("x.csv", RATE, "filter envelope:cutoff=2")).startsWith("sample,last_1", "10,0");
    }

    @Test
    void aWindowLongerThanTheRecordingIsRefusedWithNothingPrinted() throws Exception {
        write("x.csv", 9, i -> i % 3);
        assertThatThrownBy(() -> features("x.csv", RATE)).hasMessageContaining("the window of 100 ms is longer");
        assertThatThrownBy(() -> predict("x.csv", RATE, false)).hasMessageContaining("window of 100 ms is longer");
        assertThat(output.size()).isZero();
    }

    @Test
    void eachFileIsCountedFromItsOwnStartAtTheModelsRate() throws Exception {
        write("1.csv", 17, i -> i < 15 ? 0 : 1);
        write("2.csv", 10, i -> 1);
        assertThat(predict("*.csv", new DataOptions(), false))
                .containsExactly("file,sample,label", "1.csv,10,a", "1.csv,15,b", "2.csv,10,b");
        assertThat(bench.learner.streams).isEmpty();
    }

    @Test
    void selfCalibrationTakesEachFileAsASessionAndCarriesOver() throws Exception {
        write("1.csv", 10, i -> 1);
        write("2.csv", 10, i -> 1);
        assertThat(predict("*.csv", RATE, true)).endsWith("1.csv,10,b", "2.csv,10,a");
        assertThat(bench.learner.streams).containsExactly(List.of(1.0), List.of(1.0));
    }

    @Test
    void windowsWithAMissingSampleHaveNoLabel() throws Exception {
        write("x.csv", 25, i -> i == 12 ? "NaN" : 0);
        assertThat(predict("x.csv", RATE, false)).endsWith("x.csv,10,a", "x.csv,15,", "x.csv,20,", "x.csv,25,a");
        assertThat(bench.warnings).anyMatch(warning -> warning.contains("a sample is missing"));
    }

    @Test
    void noWindowSpansATornLine() throws Exception {
        write("x.csv", 31, i -> i == 13 ? "0,0" : 0);
        assertThat(predict("x.csv", RATE, false))
                .endsWith("x.csv,10,a", "x.csv,15,", "x.csv,20,", "x.csv,25,a", "x.csv,30,a");
        output.reset();
        assertThat(features("x.csv", RATE)).containsExactly("sample,last_1", "10,0", "22,0", "27,0");
    }

    @Test
    void aModelTakesItsChannelsByName() throws Exception {
        write("x.csv", 11, i -> i == 1 ? "extensor,flexor" : "0,1");
        assertThat(predict("x.csv", RATE, false)).endsWith("x.csv,10,b");
        write("x.csv", 11, i -> i == 1 ? "extensor,biceps" : "0,1");
        assertThatThrownBy(() -> predict("x.csv", RATE, false)).hasMessageContaining("where the model has 'flexor'");
    }

    @Test
    void aModelRefusesAnotherRate() throws Exception {
        write("x.csv", 25, i -> 0);
        assertThatThrownBy(
                        () -> predict("x.csv", CommandLine.populateCommand(new DataOptions(), "--rate", "200"), false))
                .hasMessage("the model needs 1 channel at 100 Hz, but x.csv has 1 channel at 200 Hz");
    }

    @Test
    void whatAFileDoesNotSayIsNull() throws Exception {
        write("x.csv", 25, i -> i % 3 + "," + i % 5);
        try (Dataset dataset = find("x.csv", new DataOptions());
                SignalReader reader = dataset.open(dataset.files().get(0), any -> {})) {
            assertThat(Inspection.of(reader).toJson().toString().replace('"', '\''))
                    .isEqualTo("{'format':'csv','channels':2,'rate':null,'samples':25,'channelNames':null,'unit':null,"
                            + "'labels':null,'warnings':[]}");
        }
    }
}
