package sinew.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import sinew.api.Layout;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.core.signal.ChannelSelection;

class ReadingTest extends InFolder {
    private List<String> runs(String pattern, DataOptions options) throws InterruptedException {
        return load(pattern, options).stream()
                .map(t -> t.label() + "#" + t.number() + "@" + t.start())
                .toList();
    }

    @Test
    void aModelsChannelsAreTakenByNameFromEveryFile() throws Exception {
        write("a.tab", "flexor extensor thumb;1 2 3");
        write("b.tab", "thumb flexor extensor;3 1 2");
        try (Dataset dataset = datasets.find("{label}.tab", folder, AT_10_HZ)) {
            dataset.takeChannels(List.of("extensor", "flexor"));
            assertThat(dataset.load(0, warnings::add))
                    .extracting(segment -> segment.repetition().frames()[0])
                    .containsExactly(new double[] {2, 1}, new double[] {2, 1});
            refused(() -> dataset.takeChannels(List.of("flexor", "extensor")), "another order");
        }
    }

    @Test
    void runsAreNumberedByOrderAcrossTheFilesOfASession() throws Exception {
        write("s1/a.tab", "x label;1 a;2 a;3 b;4 ;5 a");
        write("s1/b.tab", "x label;1 a");
        write("s2/a.tab", "x label;1 a");
        assertThat(runs("s{session}/*", AT_10_HZ)).containsExactly("a#1@0", "b#1@2", "a#2@4", "a#3@0", "a#1@0");
        assertThat(runs("s{session}/*", at10Hz("--repetitions", "2-3"))).containsExactly("a#2@4", "a#3@0");
    }

    @Test
    void thePatternsNumberComesBeforeTheFilesOwnAndRestIsCounted() throws Exception {
        write("t7.tab", "x label rep;1 0 0;2 3 5;3 3 6;4 0 0");
        assertThat(runs("t7.tab", AT_10_HZ)).containsExactly("0#1@0", "3#5@1", "3#6@2", "0#2@3");
        assertThat(load("t{repetition}.tab", AT_10_HZ))
                .extracting(Segment::number)
                .containsOnly("7");
    }

    @Test
    void unmarkedRepetitionsAreCutByLength() throws Exception {
        write("a.tab", "x label;1 a;2 a;3 a;4 a;5 b;6 b");
        assertThat(runs("a.tab", at10Hz("--repetition-length", "0.2"))).containsExactly("a#1@0", "a#2@2", "b#1@4");
    }

    @Test
    void aGapCutsARepetitionAndItsLeadInButKeepsItsNumber() throws Exception {
        write("a.tab", "x label;1 a;2 a;gap;3 a;4 a;5 a;6 b;gap;7 a");
        assertThat(runs("a.tab", AT_10_HZ)).containsExactly("a#1@0", "a#1@2", "b#1@5", "a#2@6");
        assertThat(load("a.tab", AT_10_HZ))
                .extracting(segment -> segment.repetition().frames()[0][0])
                .containsExactly(1.0, 3.0, 4.0, 7.0);
        assertThat(runs("a.tab", at10Hz("--repetition-length", "0.3")))
                .containsExactly("a#1@0", "a#1@2", "a#2@3", "b#1@5", "a#3@6");
    }

    @Test
    void channelsAreMatchedByNameToTheFirstFiles() throws Exception {
        write("1.tab", "flexor extensor;1 2");
        write("2.tab", "Extensor Flexor;2 1");
        assertThat(load("{label}.tab", AT_10_HZ))
                .allSatisfy(
                        segment -> assertThat(segment.repetition().frames()[0]).containsExactly(1, 2));
        assertThat(load("{label}.tab", at10Hz("--channels", "2")))
                .allSatisfy(
                        segment -> assertThat(segment.repetition().frames()[0]).containsExactly(2));
        assertThat(warnings).isEmpty();

        write("2.tab", "flexor biceps;1 2");
        load("{label}.tab", AT_10_HZ);
        assertThat(warnings).singleElement().asString().contains("'biceps' where 1.tab has 'extensor'", "by position");
        write("2.tab", "biceps flexor;1 2");
        refused(() -> load("{label}.tab", AT_10_HZ), "2.tab", "'biceps' where 1.tab has 'extensor'", "--signals");
        assertThat(load("{label}.tab", at10Hz("--signals", "1-2"))).hasSize(2);
    }

    @Test
    void filesOfTargetsAreMatchedByNameToo() throws Exception {
        write("e1.tab", "x;1");
        write("e2.tab", "x;1");
        write("t1.tab", "thumb index;1 2");
        write("t2.tab", "index thumb;2 1");
        assertThat(load("e{repetition}.tab", at10Hz("--targets", "t{repetition}.tab")))
                .hasSize(2)
                .allSatisfy(segment -> {
                    assertThat(segment.repetition().targetNames()).containsExactly("thumb", "index");
                    assertThat(segment.repetition().targets()[0]).containsExactly(1, 2);
                });
        write("t2.tab", "ring thumb;2 1");
        refused(
                () -> load("e{repetition}.tab", at10Hz("--targets", "t{repetition}.tab", "--signals", "x")),
                "its targets do not match");
    }

    @Test
    void rowsThatRepeatAreWarnedOfButAQuietEnvelopeIsNot() throws Exception {
        StringBuilder envelope = new StringBuilder("a b c d");
        StringBuilder repeated = new StringBuilder("a b c d");
        for (int i = 0; i < 400; i++) {
            envelope.append(";" + i / 7 % 2 + " " + i / 11 % 2 + " " + i / 13 % 2 + " " + i / 17 % 2);
            repeated.append((";" + i % 5 + " " + i % 3 + " 0 " + i % 7).repeat(3));
        }
        write("1.tab", envelope.toString());
        write("2.tab", repeated.toString());
        load("{label}.tab", AT_10_HZ);
        assertThat(warnings).singleElement().asString().contains("2.tab", "about 3 times");
    }

    @Test
    void labelsAreSelectedByEitherName() throws Exception {
        for (String label : List.of("1", "2", "3")) write(label + ".tab", "x;1");
        DataOptions options = at10Hz("--names", "1=rest,2=flex", "--labels", "1,flex");
        assertThat(runs("{label}.tab", options)).containsExactly("rest#1@0", "flex#1@0");
    }

    @Test
    void aLabelIsTextThoughARangeGoesByValue() throws Exception {
        for (String label : List.of("1", "01")) write(label + ".tab", "x;1");
        assertThat(runs("{label}.tab", at10Hz("--labels", "01"))).containsExactly("01#1@0");
        assertThat(runs("{label}.tab", at10Hz("--labels", "1"))).containsExactly("1#1@0");
        assertThat(runs("{label}.tab", at10Hz("--labels", "1-2"))).containsExactly("01#1@0", "1#1@0");
    }

    @Test
    void anAccentIsOneLabelHoweverItIsComposed() throws Exception {
        write("a.tab", "x label;1 e\u0301;2 é;3 b;4 e\u0301");
        assertThat(runs("a.tab", at10Hz("--labels", "e\u0301"))).containsExactly("é#1@0", "é#2@3");
        assertThat(runs("a.tab", at10Hz("--names", "e\u0301=b"))).containsExactly("b#1@0", "b#1@2", "b#2@3");
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatIsSelectedAndInNoPathIsWarnedOfOnce() throws Exception {
        for (String name : List.of("1_1_a_1", "1_1_a_2", "1_2_b_1")) write(name + ".tab", "x;1");
        String pattern = "{subject}_{session}_{label}_{repetition}.tab";
        load(
                pattern,
                at10Hz(
                        "--subjects",
                        "1,99",
                        "--sessions",
                        "1-4",
                        "--labels",
                        "a,fist,c",
                        "--repetitions",
                        "1-3",
                        "--names",
                        "b=fist,z=open"));
        assertThat(warnings)
                .containsExactly(
                        pattern + " has no subject 99, which --subjects asks for",
                        pattern + " has no session 3-4, which --sessions asks for",
                        pattern + " has no label c, which --labels asks for",
                        pattern + " has no repetition 3, which --repetitions asks for");
    }

    @Test
    void whatIsInNoFileIsWarnedOfAfterTheLast() throws Exception {
        write("1.tab", "x label;1 a;2 b;3 a");
        write("2.tab", "x label;1 c;2 a");
        DataOptions options = at10Hz("--labels", "a,c,d", "--repetitions", "1-3", "--names", "d=open");
        try (Dataset dataset = datasets.find("{session}.tab", folder, options)) {
            dataset.load("1", "1", 0, warnings::add);
            assertThat(warnings).isEmpty();
            dataset.load("1", "2", 0, warnings::add);
        }
        assertThat(warnings)
                .containsExactly(
                        "{session}.tab has no label d, which --names renames",
                        "{session}.tab has no label d, which --labels asks for",
                        "{session}.tab has no repetition 3, which --repetitions asks for");
    }

    @Test
    void aRepetitionKeepsItsLeadInAndItsTrim() throws Exception {
        write("a.tab", "x y label;1 0 a;2 0 a;3 0 a;4 0 b;5 0 b;6 0 b;7 0 c");
        List<Segment> segments = load("a.tab", at10Hz("--channels", "1", "--trim", "0.1", "--labels", "b,c"));
        assertThat(segments).hasSize(1);
        Repetition b = segments.get(0).repetition();
        assertThat(b.frames()).isDeepEqualTo(new double[][] {{2}, {3}, {4}, {5}, {6}});
        assertThat(List.of(b.leadIn(), b.start(), b.end())).containsExactly(2, 3, 4);
        assertThat(b.origin()).isEqualTo("a.tab, samples 4-6");
        assertThat(warnings).singleElement().asString().contains("--trim");
    }

    @Test
    void aStreamKnowsTheTrimmedEdgesOfEachRepetition() throws Exception {
        write("a.tab", "x label;1 a;2 a;3 a;4 a;5 skip;6 b;7 b;8 b");
        List<String> seen = new ArrayList<>();
        try (Dataset dataset = datasets.find("a.tab", folder, at10Hz("--trim", "0.1", "--labels", "a,b"))) {
            dataset.stream(warnings::add, reader -> {
                for (double[] frame = new double[1]; reader.next(frame); ) {
                    assertThat(frame).containsExactly((double) reader.samples());
                    seen.add((reader.begins() ? "[" : "") + reader.kept() + (reader.ends() ? "]" : ""));
                }
            });
        }
        assertThat(String.join(" ", seen)).isEqualTo("[0 1 2 0] 0 [0 1 0]");
    }

    @Test
    void targetsComeFromColumnsOrFromAFileWithTheSameCaptures() throws Exception {
        write("both.tab", "x force;1 10;2 20");
        Repetition inColumns =
                load("both.tab", at10Hz("--targets", "force")).get(0).repetition();
        assertThat(inColumns.targets()).isDeepEqualTo(new double[][] {{10}, {20}});

        write("d/s1.tab", "x;1;2;3");
        write("d/s1-glove.tab", "thumb;10;20");
        DataOptions options = at10Hz("--targets", "s{subject}-glove.tab");
        Repetition inFile = load("d/s{subject}.tab", options).get(0).repetition();
        assertThat(inFile.targetNames()).containsExactly("thumb");
        assertThat(inFile.frames()).isDeepEqualTo(new double[][] {{1}, {2}});
        assertThat(inFile.targets()).isDeepEqualTo(new double[][] {{10}, {20}});
        assertThat(warnings).singleElement().asString().contains("3 samples", "2 rows");

        write("d/s1.tab", "x" + ";1".repeat(50));
        refused(() -> load("d/s{subject}.tab", options), "50 samples", "2 rows");
        refused(() -> load("both.tab", at10Hz("--targets", "none.tab")), "none.tab", "not found");
    }

    @Test
    void targetsWithNoNameOrTheSameNameAreToldApart() throws Exception {
        write("a.tab", "x force;1 10;2 20");
        assertThat(load("a.tab", at10Hz("--targets", "force,force"))
                        .get(0)
                        .repetition()
                        .targetNames())
                .containsExactly("force_1", "force_2");

        write("b.tab", "x;1;2");
        write("glove.tab", " thumb;10 20;30 40");
        assertThat(load("b.tab", at10Hz("--targets", "glove.tab"))
                        .get(0)
                        .repetition()
                        .targetNames())
                .containsExactly("target_1", "thumb");
    }

    @Test
    void aRateIsNeverGuessed() throws IOException {
        write("a.tab", "x y;1 2");
        try (Dataset dataset = datasets.find("a.tab", folder, options("--layout", "grid:2x1"));
                SignalReader reader = dataset.open(dataset.files().get(0), warnings::add)) {
            assertThat(reader.format()).isEqualTo("tab");
            assertThat(reader.header().rate()).isEmpty();
            refused(reader::signal, "a.tab", "--rate");
            assertThat(reader.signal(50)).isEqualTo(new Signal(2, 50, "", Layout.grid(2, 1)));
        }
    }

    @Test
    void aContradictedRateIsWarnedOfAFewTimesOnly() throws Exception {
        for (int i = 0; i < 20; i++) write(i + ".tab", "x@100;1");
        try (Dataset dataset = datasets.find("{label}.tab", folder, AT_10_HZ)) {
            assertThat(dataset.signal().rate()).isEqualTo(100);
            assertThat(dataset.load(0, warnings::add)).hasSize(20);
        }
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("--rate 10 is ignored"));
    }

    @Test
    void aFileThatDoesNotFitIsNamed() throws IOException {
        write("1.tab", "x y@10;1 2");
        String[][] faults = {
            {"x@10;1", "1 channel at 10 Hz"},
            {"x y@20;1 2", "20 Hz"},
            {"x y@10;1 2;3 NaN", "sample 2 of channel 2"},
            {"x y@10", "no samples"},
            {"x y@10;torn", "row 1 is torn"},
            {"", "empty"},
            {"\0", "not in a format"}
        };
        for (String[] fault : faults) {
            write("2.tab", fault[0]);
            refused(() -> load("{label}.tab", PLAIN), "2.tab", fault[1]);
        }
        refused(() -> load("1.tab", PLAIN), "1.tab", "no labels");
        refused(() -> load("1.tab", options("--channels", "3")), "1.tab");
        write("3.tab", "x label@10;1 a");
        refused(() -> load("3.tab", options("--labels", "b")), "--labels b leaves out a");
        refused(() -> load("3.tab", options("--trim", "1")), "--trim");
    }

    @Test
    void sessionsOfOneZipLoadOnSeveralThreads() throws Exception {
        List<Object> entries = new ArrayList<>();
        for (int i = 0; i < 40; i++) entries.addAll(List.of(i + ".tab", "x label" + (";" + i + " a").repeat(500)));
        write("a.zip", zip(entries.toArray()));
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try (Dataset dataset = datasets.find("a.zip/{session}.tab", folder, AT_10_HZ)) {
            List<Future<List<Segment>>> loads = pool.invokeAll(dataset.sessions("1").stream()
                    .<Callable<List<Segment>>>map(session -> () -> dataset.load("1", session, 0, warnings::add))
                    .toList());
            for (int i = 0; i < 40; i++) {
                assertThat(loads.get(i).get().get(0).repetition().frames()[499]).containsExactly(i);
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aWrittenFileAppearsWholeAndReplacesNone() throws IOException {
        write("in/good.tab", "x y;1 2;3 4");
        write("in/torn.tab", "x y;1 2;torn");
        convert("in/good.tab", "out.tab");
        refused(() -> convert("in/good.tab", "out.tab"), "already exists");
        refused(() -> convert("in/torn.tab", "half.tab"), "torn");
        refused(() -> convert("in/good.tab", "out.xyz"), "names no format");
        assertThat(folder.resolve("out.tab")).hasContent("[2.0][4.0]");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out.tab");
    }

    private void convert(String from, String to) {
        try (Dataset dataset = datasets.find(from, folder, options("--channels", "2"));
                SignalReader reader = dataset.open(dataset.files().get(0), warnings::add)) {
            datasets.write(reader, folder.resolve(to), warning -> {});
        }
    }

    @Test
    void channelsCountAColumnThatTheFormatOtherwiseLeavesOut() throws IOException {
        write("a.tab", "counter a b;1 5 7");
        try (Dataset dataset = datasets.find("a.tab", folder, at10Hz("--channels", "2"))) {
            assertThat(dataset.channelNames()).containsExactly("a");
        }
        try (Dataset dataset = datasets.find("a.tab", folder, AT_10_HZ)) {
            assertThat(dataset.channelNames()).containsExactly("a", "b");
            assertThat(dataset.widthFor(ChannelSelection.parse("2"))).isEqualTo(3);
        }
    }
}
