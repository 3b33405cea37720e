package sinew.format.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static sinew.format.testing.Contents.signals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.format.testing.Contents;

/** Made-up signals in the layouts of recorders and programs. See {@link MadeUp} for the rows' notation. */
class LayoutsTest {
    private final TextFormat text = new TextFormat();

    @TempDir
    Path folder;

    /** The lines above the table, a row, and what follows "300 x 2" in the shape. The EMG is a and b, or A and B. */
    static Stream<Arguments> layouts() {
        String mv = " at 1000.0 Hz in mV";
        String hz = " at 1000.0 Hz";
        return Stream.of(
                arguments("", "{i},{a},{b}", ""),
                arguments("", "{i16}\t{A}\t{B}\t{pin}", ""),
                arguments("", "{i256},{t},{a},{b},ok", hz),
                arguments("", "{A},{B},{millis}", ""),
                arguments("", "{arrival},{A},{B}", ""),
                arguments("", "{unixms};{a};{b}", hz),
                arguments("", "{t} {a} {t} {b}", hz),
                arguments("", "7,{i},{A},{B}", ""),
                arguments("", "{A},{B},{gx},{gy},{gz}", ""),
                arguments("", "{clock},{A},{B}", hz),
                arguments("Var1,Var2,Var3", "{t},{a},{b}", hz),
                arguments("millis,A0,A1,D2", "{ms},{A},{B},{pin}", hz),
                arguments("t_us,emg1,emg2,buttonState,battery_V", "{ms}000,{A},{B},0,3.9", hz),
                arguments("seq,flexor,extensor,ax,ay,az,gx,gy,gz", "{i},{A},{B},{n},{n},{n},{n},{n},{n}", ""),
                arguments("s1,s2,AccelX,AccelY,AccelZ,qw,qx,qy,qz", "{A},{B},{n},{n},{n},{n},{n},{n},{n}", ""),
                arguments("EMG_1,EMG_2,wrist_flexion,Goniometer 1,FSR", "{a},{b},{slow},{n},{n}", ""),
                arguments("one,two,grip (N),elbow [deg],turn (rad/s)", "{a},{b},{n},{n},{n}", ""),
                arguments("EMG 1 (mV),EMG 2 (mV),ECG (mV),Sync (V)", "{a},{b},{n},{pin}", " in mV"),
                arguments("thumb,index,rate_note", "{a},{b},x", ""),
                arguments("ch1,ch2,fs", "{a},{b},1000", hz),
                arguments("", "{clock} -> {A} {B}", ""),
                arguments("09:00:00.000 -> Starting up\n09:00:00.000 -> flexor,extensor", "{clock} -> {A},{B}", ""),
                arguments("", "{clock} -> flexor:{A},extensor:{B},btn:{pin}", ""),
                arguments("", "EMG 1: {A}  EMG 2: {B}  temp: {slow}", ""),
                arguments("", "[2024-03-01 {clock}] A0={A}\tA1={B}", ""),
                arguments("", "[{A}, {B}]", ""),
                arguments("", "{i},[{A}, {B}]", ""),
                arguments("time,a,b", "{t} s,{a} mV,{b} mV", mv),
                arguments("", "{a}mV {b}mV", " in mV"),
                arguments("""
                        Interval=\t0.001 s
                        ExcelDateTime=\t4.4e+04\t1/2/2020
                        TimeFormat=\tStartOfBlock
                        ChannelTitle=\tFlexor\tExtensor\tGrip
                        Range=\t5.000 mV\t5.000 mV\t400 N
                        UnitName=\tmV\tmV\tN
                        TopValue=\t5\t5\t400
                        BottomValue=\t-5\t-5\t0""", "{t}\t{a}\t{b}\t{n}", mv),
                arguments(
                        "a.acq\n1 msec/sample\n3 channels\nEMG100C\nmV\nEMG100C\nmV\nDynamometer\nkg\n"
                                + "min,CH1,CH2,CH9,\n,300,300,300,",
                        "{minutes},{a},{b},{n},",
                        mv),
                arguments("1 msec/sample\n2 channels\nleft\nmV\nright\nmV\nCH1\tCH2\t\n300\t300\t", "{a}\t{b}\t", mv),
                arguments("CH1\tCH2\n300 samples\t300 samples", "{A}\t{B}", ""),
                arguments("300 2", "{a} {b}", ""),
                arguments(
                        "\"type\",\"begin_time\",\"frequency\",\"count\"\n\"record\",\"0.0\",\"1000\",\"300\"\n\n"
                                + "\"Activity\",\"Marker\",\"RT FCR (uV)\",\"RT ECU (uV)\",\"RT Elbow Flexion (deg)\"",
                        "\"\",\"\",{a},{b},{n}",
                        " at 1000.0 Hz in uV"),
                arguments(
                        "Name\tTrial\nFrequency\t1000\n\"Time,s\"\t\"LT BICEPS,mV\"\t\"LT TRICEPS,mV\"",
                        "{t}\t{a}\t{b}",
                        mv),
                arguments(
                        "File Name: a.c3d\n\nTime(s):\tR.Flexor(mV):\tR.Extensor(mV):\tEmg_1_AccX(g):",
                        "{t}\t{a}\t{b}\t{n}",
                        mv),
                arguments(
                        "Shimmer\tShimmer\tShimmer\tShimmer\nTimestamp\tEXG1 Status\tEMG CH1\tEMG CH2\n"
                                + "CAL\tRAW\tCAL\tCAL\nmSecs\tNo Units\tmVolts\tmVolts",
                        "{ms}\t128\t{a}\t{b}",
                        mv),
                arguments("a,b,c,d\nmV,mV,local_flux,kOhms", "{a},{b},{n},{n}", " in mV"),
                arguments("mV,mV\nflexor,extensor", "{a},{b}", " in mV"),
                arguments("Channel,a,b,c\nUnit,mV,mV,N\nSample rate,1000,1000,1000", "{i},{a},{b},{n}", mv),
                arguments("EMG (mV) 1 [1 kHz],EMG (mV) 2 [1 kHz]", "{a},{b}", mv),
                arguments(
                        "# IMU sample rate: 100 Hz\n# EMG sample rate: 1000 Hz\n# values in millivolts", "{a},{b}", mv),
                arguments("# " + "note ".repeat(200) + "{\"samplingRateHz\": 1000, \"unit\": \"mV\"}", "{a},{b}", mv),
                arguments("Sampling rate,1000\nUnits,mV", "{a},{b}", mv),
                arguments("Sampling interval (ms): 1", "{a};{b}", hz),
                arguments("% 1000 samples/s", "{a} {b}", hz),
                arguments(
                        "# Channel 1: flexor (mV)\n# Channel 2: extensor (mV)\n# Channel 3: force (N)",
                        "{a},{b},{n}",
                        " in mV"),
                arguments(
                        "# OpenSignals Text File Format\n# {\"d\": {\"sensor\": [\"EMGBITREV\", \"ACCBITREV\", \"EMGBITREV\"],"
                                + " \"column\": [\"nSeq\", \"I1\", \"I2\", \"O1\", \"O2\", \"A1\", \"A2\", \"A3\"],"
                                + " \"sampling rate\": 1000}}\n# EndOfHeader",
                        "{i16}\t0\t1\t0\t0\t{A}\t{n}\t{B}\t",
                        hz),
                arguments(
                        "# {\"e\": {\"position\": 1, \"sensor\": [\"RAW\"], \"column\": [\"nSeq\", \"DI\", \"CH1\"]},"
                                + " \"d\": {\"position\": 0, \"sensor\": [\"RAW\", \"XYZ\"],"
                                + " \"column\": [\"nSeq\", \"DI\", \"CH1\", \"CH2\"]}}",
                        "{i}\t0\t{A}\t{n}\t{i}\t0\t{B}",
                        ""));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void theEmgIsFoundAlsoAfterWindowsHasSavedIt(String above, String row, String rest) throws IOException {
        String table = MadeUp.table(above, row);
        Path windows = Files.writeString(folder.resolve("windows"), "\uFEFF" + table.replace("\n", "\r\n"), UTF_16LE);
        for (Contents contents : List.of(read(table), Contents.read(text, windows))) {
            assertThat(contents.shape()).as(contents.allWarnings()).isEqualTo("300 x 2" + rest);
            assertThat(contents.frames())
                    .isDeepEqualTo(row.contains("{a}") ? MadeUp.values("a", "b") : MadeUp.values("A", "B"));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 8, 1", "8, 13, 1", "8, 13, 0", "16, 13, 1"})
    void brainFlowsBoardsAreToldByThePlaceOfTheirClock(int channels, int others, int markers) throws IOException {
        String row = "{i256}" + "\t{a}".repeat(channels - 1) + "\t0" + "\t{n}".repeat(others) + "\t{unix}"
                + "\t0".repeat(markers);
        assertThat(read(MadeUp.table("", row)).shape()).isEqualTo("300 x " + channels + " at 1000.0 Hz");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void oldOpenBciFilesNeedNotStateTheirChannels(int channels) throws IOException {
        String row = "{i256}" + ", {a}".repeat(channels) + ", {n}, {n}, {n}, {clock}";
        assertThat(read(MadeUp.table("%OpenBCI Raw EEG Data\n%\n%Sample Rate = 250.0 Hz", row))
                        .shape())
                .isEqualTo("300 x " + channels + " at 250.0 Hz in uV");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|0,{a},{b},0|4",
                "''|{t},{a},{b},1023|3",
                "''|{t},0,{a},{b}|3",
                "''|{t},{a},{t},0|2",
                "''|{A},{pin},{B}|3",
                "''|{slow},{growing},{a}|3",
                "''|{growing},{slow}|2",
                "''|{i},{ms}|2",
                "EMG1,EMG2,EMG3|{a},{pin},0|3",
                "raw EMG,envelope,FPL,palm side|{a},{slow},0,{b}|4",
                "ch1,ch2|{i},{a}|2",
                "x,y,z|{a},{b},{n}|3",
                "EEG 1,EEG 2,Trigno 3|{a},{b},{n}|3",
                "RealTime EMG,Flexor position 2|{a},{b}|2"
            })
    void whatMayBeADeadChannelOrAnEnvelopeIsKept(String above, String row, int channels) throws IOException {
        assertThat(read(MadeUp.table(above, row)).header().channels()).isEqualTo(channels);
    }

    @Test
    void whatIsLeftOutOrInDoubtIsNamedAndSignalsOverrides() throws IOException {
        Path file = file(MadeUp.table("", "{i},{a},{b},{slow}"));
        assertThat(Contents.read(text, file).warnings())
                .satisfiesExactly(
                        out -> assertThat(out).contains("left out", "column 1", "counter", "--signals"),
                        numbers -> assertThat(numbers).contains("the channels are 2-4"),
                        doubt -> assertThat(doubt).contains("may be something else: column 4"));
        Contents chosen = Contents.read(text, file, signals("1", "4"));
        assertThat(chosen.frames()).isDeepEqualTo(MadeUp.values("i", "slow"));
        assertThat(chosen.warnings()).isEmpty();
    }

    /** The last column has what release 0.1.0 took from such a table. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                              | {i},{a},{b}          | i a b
            ''                              | {t},{a},{b},{pin}    | t a b pin
            time,seq,a,b                    | {t},{i},{a},{b}      | i a b
            sample,force,goniometer,a,b     | {i},{n},{slow},{a},{b} | slow a b
            ',a,b'                          | {i},{a},{b}          | a b
            thumb,index,ring                | {a},{n},{b}          | a b
            grip (N),ECG (mV),EMG (mV)      | {n},{a},{b}          | a b
            """)
    void channelsAreNumberedAsInTheFirstRelease(String above, String row, String counted) throws IOException {
        Contents read = Contents.read(text, file(MadeUp.table(above, row)), ReadOptions.NONE.withChannels(List.of(2)));
        assertThat(read.frames()).isDeepEqualTo(MadeUp.values(counted.split(" ", -1)));
    }

    @Test
    void theNumbersOfTheEmgAreToldAndOthersAreWarnedOf() throws IOException {
        Path file = file(MadeUp.table("", "{i},{a},{b}"));
        assertThat(Contents.read(text, file).allWarnings()).contains("the channels are 2-3");
        assertThat(Contents.read(text, file, ReadOptions.NONE.withChannels(List.of(2, 3)))
                        .warnings())
                .isEmpty();
        assertThat(Contents.read(text, file, ReadOptions.NONE.withChannels(List.of(1, 2)))
                        .warnings())
                .containsExactly("--channels takes what does not look like EMG: column 1");
    }

    @Test
    void theColumnsThatAnOlderModelLearntFromCanBeNamed() throws IOException {
        Path file = file(MadeUp.table("time,a,b,force,goniometer", "{t},{a},{b},{n},{n}"));
        try (Recording recording = text.open(new Contents.FileSource(file), ReadOptions.NONE)) {
            assertThat(recording.signalsFor(3)).contains("2-3,5");
            assertThat(recording.signalsFor(6)).isEmpty();
        }
    }

    @Test
    void noTargetIsLeftOutForItsName() throws IOException {
        ReadOptions targets = new ReadOptions(Optional.empty(), List.of(), List.of(), true, List.of());
        Path file = file(MadeUp.table("time,frame,index,force,motion,tip_x", "{t},{i},{t},{slow},{slow},0"));
        assertThat(Contents.read(text, file, targets).header().channelNames())
                .containsExactly("index", "force", "motion", "tip_x");
        assertThat(Contents.read(text, file(MadeUp.table("index,thumb", "{i},{slow}")), targets)
                        .header()
                        .channelNames())
                .containsExactly("thumb");
    }

    @Test
    void namesAreTakenFromWhereverTheyStand() throws IOException {
        assertThat(names("# Simple\n# Resolution:= 12\n# Labels:= EMG", "{A}")).containsExactly("EMG");
        assertThat(names("", "left:{A},right:{B}")).containsExactly("left", "right");
        assertThat(names("ChannelTitle=\tleft arm\tright arm", "{t}\t{a}\t{b}"))
                .containsExactly("left arm", "right arm");
    }

    @Test
    void aFasterColumnDoesNotPadTheEmg() throws IOException {
        String table = MadeUp.table("EMG 1 (1259Hz), Analog (4444Hz)", "{a}, {n}");
        assertThat(read(table + ", 0.1\n".repeat(900)).shape()).isEqualTo("300 x 1 at 1259.0 Hz");
        assertThat(read(MadeUp.table("Force,EMG", "{n},{a}") + "0.1,\n".repeat(70_000))
                        .shape())
                .isEqualTo("300 x 1");
    }

    @ParameterizedTest
    @CsvSource({"',',''", "';',flexor", "' ',''"})
    void aRowForEachChannelIsTurned(char separator, String name) throws IOException {
        String table = Stream.of("a", "b")
                .map(kind -> (name.isEmpty() ? "" : name + kind + separator)
                        + MadeUp.table("", "{" + kind + "}").strip().replace('\n', separator))
                .collect(Collectors.joining("\r\n", "# fs = 500\n", ""));
        Contents turned = read(table);
        assertThat(turned.shape()).isEqualTo("300 x 2 at 500.0 Hz");
        assertThat(turned.frames()).isDeepEqualTo(MadeUp.values("a", "b"));
        assertThat(turned.allWarnings()).contains("channels by samples");
    }

    @Test
    void aShortRecordingOfAGridIsNotTurnedAndALongRowIs() throws IOException {
        assertThat(read(("-3,7,".repeat(128) + "\n").repeat(40)).shape()).isEqualTo("40 x 256");
        assertThat(read(("-3.25,7.5,".repeat(150_000) + "\n").repeat(2)).shape())
                .isEqualTo("300000 x 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r 2 2048 200\nr.dat 16 200 12 0 5 -3 0 F1\nr.dat 16 200 12 0 7 -1 0 F2\n",
                "[Recording]\nchannels = 8\ngain = 1000\nbits = 16\nsamples = 4000\n",
                "name\ttype\tunits\tlow_cutoff\tsampling_frequency\nFCR\tEMG\tuV\t10\t2000\nECU\tEMG\tuV\t10\t2000\nFDS\tEMG\tuV\t10\t2000\n",
                "{\n \"SamplingFrequency\": 2000,\n \"EMGChannelCount\": 8,\n \"PowerLineFrequency\": 50\n}\n"
            })
    void aHeaderFileIsNoRecording(String header) {
        assertThatThrownBy(() -> read(header)).hasMessageFindingMatch("holds no samples|no rows of numbers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"4,5,6,7,8,9,10", "4,5", "12,0.3", "4,0.1-0.2,3,1", "4,\uFFFD?1,3,1", "link lost", "4,1.2.3,4,1"
            })
    void aTornLineIsAGap(String torn) throws IOException {
        Path file = file(withLines(torn, 101));
        Contents contents = Contents.read(text, file);
        assertThat(contents.shape()).isEqualTo("299 x 2");
        assertThat(contents.frames()[99]).isEqualTo(MadeUp.values("a", "b")[100]);
        assertThat(contents.allWarnings()).contains("line 101", "gap");
        assertThat(Contents.gaps(text, file, ReadOptions.NONE)).containsExactly(99);
    }

    @Test
    void aRowThatHasLostItsStartIsTornThoughItHasTheChannelsPlaces() throws IOException {
        assertThat(Contents.gaps(text, file(withLines("0.1,0.2,3", 50)), ReadOptions.NONE))
                .containsExactly(48);
    }

    @Test
    void atMostTwoLinesInAHundredAreLeftOut() throws IOException {
        assertThat(Contents.gaps(text, file(withLines("1,2", 11, 12, 31, 41, 51, 61)), ReadOptions.NONE))
                .containsExactly(9, 27, 36, 45, 54);
        assertThatThrownBy(() -> read(withLines("1,2", 11, 21, 31, 41, 51, 61, 71)))
                .hasMessageContainingAll("line 11", "7 of 300 lines", "2 %");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4,#DIV/0!,2,1|#DIV/0!", "4,oops,2,1|not a number", "4,12 uV,2,1|unit"})
    void whatWasWrittenWronglyIsNoTear(String line, String cause) {
        assertThatThrownBy(() -> read(withLines(line, 101))).hasMessageContainingAll("line 101", cause);
    }

    @Test
    void unitsInCellsThatCannotBeReadAreNamedAsTheCause() {
        assertThatThrownBy(() -> read(MadeUp.table("", "{A}counts,{B}counts"))).hasMessageContaining("units in them");
    }

    @Test
    void roundBracketsHoldARowButNeverHideAMinus() throws IOException {
        assertThat(read(MadeUp.table("", "({A}, {B})")).shape()).isEqualTo("300 x 2");
        assertThatThrownBy(() -> read(MadeUp.table("", "({A})"))).hasMessageContaining("no rows of numbers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grip[1]", "[rest]", "up{2"})
    void bracketsInALabelAreItsOwn(String label) throws IOException {
        String table = MadeUp.table("a,b,label", "{A},{B},X").replace("X", label);
        assertThat(read(table).labels()).containsOnly(label);
    }

    @Test
    void aRateBelowTheRowsIsPointedOut() throws IOException {
        assertThat(read(MadeUp.table("", "{a},{b}") + "# sample rate: 500 Hz\n").allWarnings())
                .contains("--rate 500");
    }

    private static String withLines(String line, int... numbers) {
        String[] lines = MadeUp.table("n,a,b,force", "{i},{a},{b},{n}").split("\n", -1);
        IntStream.of(numbers).forEach(number -> lines[number - 1] = line);
        return String.join("\n", lines);
    }

    private List<String> names(String above, String row) throws IOException {
        return read(MadeUp.table(above, row)).header().channelNames();
    }

    private Contents read(String table) throws IOException {
        return Contents.read(text, file(table));
    }

    private Path file(String table) throws IOException {
        return Files.writeString(folder.resolve("table.txt"), table);
    }
}
