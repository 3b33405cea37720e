package sinew.device.myo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.device.Alert;
import sinew.api.device.Device;
import sinew.api.device.Electrodes;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.api.device.Fault.Kind;
import sinew.testsupport.ZippedTables;
import sinew.testsupport.device.Background;
import sinew.testsupport.device.Bench;
import sinew.testsupport.device.CollectingSink;
import sinew.testsupport.device.CollectingSink.Gap;
import sinew.testsupport.device.LoopedElectrodes;
import sinew.testsupport.plugin.Contracts;

/** The driver and the emulator, over pseudo-terminals. */
@Timeout(60)
class MyoTest {
    private static final String HIGH = "DC:46:C7:52:D1:D4";
    private static final String LOW = "C1:00:00:00:00:09";

    private final Bench bench = new Bench();
    private final CollectingSink sink = new CollectingSink();

    @TempDir
    Path folder;

    @AfterEach
    void closeAll() {
        bench.close();
        assertThat(folder).isEmptyDirectory();
    }

    private Settings settings(Object... more) {
        Object[] all = Arrays.copyOf(more, more.length + 2);
        all[more.length] = "port";
        all[more.length + 1] = folder.resolve("first");
        return Settings.of(all);
    }

    private Background emulate(Settings settings, double[][] frames, Fault... faults) throws IOException {
        return bench.play(new Myo().emulator(settings).orElseThrow(), new LoopedElectrodes(frames), faults);
    }

    private Background drive(Settings settings, CollectingSink into) throws IOException {
        return bench.drive(new Myo().create(settings), into);
    }

    /** Channel c always reads c. */
    private static double[][] numbered() {
        double[][] frames = new double[1][16];
        Arrays.setAll(frames[0], channel -> channel);
        return frames;
    }

    private static double[][] eight() {
        return new double[][] {Arrays.copyOf(numbered()[0], 8)};
    }

    @TestFactory
    DynamicNode keepsTheContract() throws IOException {
        emulate(settings(), eight());
        return Contracts.of(new Myo(), settings());
    }

    @Test
    void aRealRecordingComesOutSampleForSampleThroughTornReadsAndGarbage() throws Exception {
        double[][] recording = ZippedTables.scaled("data/kanoga/sub1.zip", "day1/D1M2T1.csv", 128);
        emulate(settings(), recording, new Fault(Kind.TORN, 0, 0.7), new Fault(Kind.GARBAGE, 1, 0));
        drive(settings(), sink);
        sink.await(recording.length);
        double[][] frames = sink.frames();
        for (int i = 0; i < recording.length; i++) {
            assertThat(frames[i])
                    .isEqualTo(Arrays.stream(recording[i])
                            .map(value -> (double) Math.max(-128, Math.min(127, Math.round(value))))
                            .toArray());
        }
        assertThat(sink.gaps()).isEmpty();
    }

    @Test
    void lostPacketsAndSilenceAreCounted() throws Exception {
        emulate(settings(), eight(), new Fault(Kind.LOSS, 0.2, 0.02), new Fault(Kind.SILENCE, 0.5, 0.4));
        drive(settings("address", "c0-00-00-00-00-01"), sink);
        sink.await(120);
        assertThat(sink.gaps()).containsExactly(new Gap(40, 4), new Gap(96, 80));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoArmbandsComeBackInTheSameOrder(boolean shared) throws Exception {
        Settings both = settings("address", HIGH, "address2", LOW, "port2", shared ? "" : folder.resolve("second"));
        emulate(both, numbered(), new Fault(Kind.DROP, 0.3, 0.2));
        Background driver = drive(both, sink);
        sink.await(100);
        assertThat(driver.failures()).singleElement().asString().contains("timed out");
        for (double[] frame : sink.frames()) assertThat(frame).isEqualTo(numbered()[0]);
    }

    @Test
    void withoutAddressesTheLowerComesFirstAndTheChoiceIsTold() throws Exception {
        emulate(settings("address", HIGH, "address2", LOW, "port2", folder.resolve("second")), numbered());
        drive(settings("port2", folder.resolve("second")), sink);
        sink.await(1);
        assertThat(sink.frames()[0]).startsWith(8, 9).endsWith(6, 7);
        assertThat(sink.warnings().get(0)).contains(LOW + " (channels 1-8)");
    }

    @Test
    void aDongleThatIsPluggedInAgainFindsTheSameArmbandAmongOthers() throws Exception {
        Background first = emulate(settings("address", HIGH), eight());
        Background driver = drive(settings(), sink);
        sink.await(10);
        first.close();
        assertThat(driver.firstFailure()).contains("has gone");
        int before = sink.frames().length;
        emulate(settings("address", LOW, "address2", HIGH), numbered());
        sink.await(before + 1);
        assertThat(sink.frames()[before]).startsWith(8, 9);
    }

    @Test
    void tenDriversInTurnEachGetThePortAtOnce() throws Exception {
        emulate(settings("address", HIGH), eight());
        for (int i = 0; i < 10; i++) {
            CollectingSink fresh = new CollectingSink();
            try (Background driver = drive(settings("address", HIGH), fresh)) {
                fresh.await(4);
                assertThat(driver.failures()).isEmpty();
            }
        }
    }

    @Test
    void aMissingSecondPortFreesTheFirstAndTheSignalHasNoUnit() throws Exception {
        emulate(settings(), eight());
        assertThatThrownBy(() -> new Myo().create(settings("port2", folder.resolve("absent"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("absent does not exist");
        try (Device device = new Myo().create(settings())) {
            assertThat(device.signal()).isEqualTo(Signal.of(8, 200, ""));
        }
    }

    @Test
    void badAddressesAreRefused() {
        assertThatThrownBy(() -> new Myo().create(settings("address2", "left"))).hasMessageContaining("address2 must");
        assertThatThrownBy(() -> new Myo().create(settings("address", LOW, "address2", LOW)))
                .hasMessageContaining("name two armbands");
    }

    @Test
    void motionComesInItsUnitsAndABuzzReachesTheArmbandWithNoSampleLost() throws Exception {
        Settings settings = settings("imu", true, "buzz", "contact,hold");
        List<String> said = new CopyOnWriteArrayList<>();
        Emulator emulator = new Myo().emulator(settings).orElseThrow();
        bench.play(
                new Emulator() {
                    @Override
                    public void play(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
                            throws IOException, InterruptedException {
                        emulator.play(electrodes, faults, said::add);
                    }

                    @Override
                    public void close() {
                        emulator.close();
                    }
                },
                new LoopedElectrodes(eight()));
        Device myo = new Myo().create(settings);
        bench.drive(myo, sink);
        sink.await(20);
        myo.alert(Alert.HOLD);
        sink.await(120);

        assertThat(myo.alerts()).containsExactlyInAnyOrder(Alert.CONTACT, Alert.HOLD);
        assertThat(said)
                .filteredOn(line -> line.contains("vibrates"))
                .singleElement()
                .asString()
                .contains("length 3");
        assertThat(sink.gaps()).isEmpty();
        // The arm passes through level at 45 degrees times 2 pi in 10 s, and has risen by 13.9 degrees after 0.5 s.
        assertThat(sink.auxiliary(0).get(0))
                .containsExactly(new double[] {1, 0, 0, 0, 0, 0, 1, 0, -28.27, 0}, within(0.03));
        assertThat(Math.toDegrees(Math.asin(sink.auxiliary(0).get(25)[4]))).isCloseTo(13.9, within(0.1));
    }

    @Test
    void motionFromTwoArmbandsOnOneDongleIsRefused() {
        assertThatThrownBy(() -> new Myo().create(settings("imu", true, "address2", LOW)))
                .hasMessageContaining("give port2");
    }
}
