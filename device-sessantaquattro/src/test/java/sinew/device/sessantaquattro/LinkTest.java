package sinew.device.sessantaquattro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.device.Fault;
import sinew.api.device.LiveDevice;
import sinew.testsupport.device.ArrayElectrodes;
import sinew.testsupport.device.Background;
import sinew.testsupport.device.Bench;
import sinew.testsupport.device.CollectingSink;
import sinew.testsupport.device.CollectingSink.Gap;
import sinew.testsupport.device.LoopedElectrodes;
import sinew.testsupport.plugin.Contracts;

/** The driver over real sockets, against its emulator and against a bare client. */
@Timeout(60)
class LinkTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final double HALF_A_COUNT = 0.1431;
    private static final String UNFILTERED = "channels 8 rate 1000 bits 24 highpass false";

    private final SessantaquattroFactory factory = new SessantaquattroFactory();
    private final CollectingSink sink = new CollectingSink();
    private final Bench bench = new Bench();
    private int port;

    @BeforeEach
    void findAPort() throws IOException {
        try (var free = new ServerSocket(0, 1, LOOPBACK)) {
            port = free.getLocalPort();
        }
    }

    @AfterEach
    void closingEndsEveryThread() {
        bench.close();
    }

    private Settings settings(String text) {
        return Settings.of((Object[]) ("listen 127.0.0.1 port " + port + " " + text).split(" "));
    }

    private LiveDevice driver(String settings) throws IOException {
        return bench.closing(factory.create(settings(settings)));
    }

    private void emulate(String settings, double[][] signal, Fault... faults) {
        bench.play(factory.emulator(settings(settings)).orElseThrow(), new ArrayElectrodes(signal), faults);
    }

    private void streamToTheEnd(LiveDevice device) {
        assertThatThrownBy(() -> device.stream(sink)).hasMessageContaining("hung up");
    }

    private Socket dial() throws IOException {
        var socket = new Socket(LOOPBACK, port);
        socket.setSoTimeout(30_000);
        return bench.closing(socket);
    }

    private static double[][] noise(int frames, int channels) {
        var random = new Random(channels);
        return Stream.generate(() -> random.doubles(channels, 29_000, 31_000).toArray())
                .limit(frames)
                .toArray(double[][]::new);
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        bench.play(factory.emulator(settings("")).orElseThrow(), new LoopedElectrodes(noise(100, 64)));
        return Contracts.of(factory, settings(""));
    }

    @ParameterizedTest
    @CsvSource({
        "plus, 64, 2000, 16",
        "original, 64, 1000, 16",
        "plus, 8, 500, 24",
        "original, 32, 4000, 24",
        "plus, 16, 1000, 16"
    })
    void aSignalComesThroughAsTheAmplifierWouldFilterAndQuantiseIt(String model, int channels, int rate, int bits)
            throws IOException {
        String settings = "model " + model + " channels " + channels + " rate " + rate + " bits " + bits;
        double[][] signal = noise(500, channels);
        LiveDevice device = driver(settings);
        emulate("model " + model, signal);
        streamToTheEnd(device);

        double[][] frames = sink.frames();
        assertThat(frames).hasDimensions(500, channels);
        double[] average = signal[0].clone();
        for (int i = 0; i < frames.length; i++) {
            double[] expected = new double[channels];
            for (int c = 0; c < channels; c++) {
                average[c] = average[c] * 31 / 32 + signal[i][c] / 32;
                expected[c] = signal[i][c] - average[c];
            }
            assertThat(frames[i]).containsExactly(expected, within(HALF_A_COUNT));
        }
        assertThat(sink.gaps()).isEmpty();
        assertThat(sink.warnings()).isEmpty();
    }

    @Test
    void saturationIsClippedAndWarnedOfOnce() throws IOException {
        double[][] signal = new double[20][8];
        for (int i = 10; i < 20; i++) signal[i] = new double[] {0, 50_000, 0, 0, Double.NaN, 0, 0, 0};
        LiveDevice device = driver("channels 8");
        emulate("", signal);
        streamToTheEnd(device);
        assertThat(sink.frames()[12]).containsExactly(new double[] {0, 9374.7, 0, 0, -9375, 0, 0, 0}, within(0.05));
        assertThat(sink.warnings()).singleElement().asString().contains("saturated on channel 2, 5");
    }

    @Test
    void at24BitsTheInputSaturatesAt1200Millivolts() throws IOException {
        double[][] signal = new double[20][8];
        signal[12] = new double[] {1_190_000, 1_300_000, -1_190_000, -1_300_000, 0, 0, 0, 0};
        LiveDevice device = driver(UNFILTERED);
        emulate("", signal);
        streamToTheEnd(device);
        assertThat(sink.frames()[12])
                .containsExactly(new double[] {1_190_000, 1_200_000, -1_190_000, -1_200_000, 0, 0, 0, 0}, within(0.3));
        assertThat(sink.warnings()).singleElement().asString().contains("saturated on channel 2, 4,");
    }

    @Test
    void everyFaultIsSurvivedAndItsLossCounted() throws IOException {
        double[][] signal = noise(1000, 8);
        LiveDevice device = driver(UNFILTERED);
        emulate(
                "",
                signal,
                new Fault(Fault.Kind.TORN, 0, 0.1),
                new Fault(Fault.Kind.LOSS, 0.2, 0.01),
                new Fault(Fault.Kind.GARBAGE, 0.3, 0),
                new Fault(Fault.Kind.SILENCE, 0.4, 0.2),
                new Fault(Fault.Kind.DROP, 0.7, 0.1));
        streamToTheEnd(device);
        assertThat(sink.gaps()).containsExactly(new Gap(200, 10), new Gap(290, 1), new Gap(389, 200));
        assertThat(sink.frames()).hasDimensions(489, 8);
        assertThat(sink.frames()[488]).containsExactly(signal[699], within(HALF_A_COUNT));

        streamToTheEnd(device);
        assertThat(sink.frames()).hasDimensions(688, 8);
        assertThat(sink.frames()[687]).containsExactly(signal[999], within(HALF_A_COUNT));
    }

    @Test
    void theWrongModelStaysTheReasonAcrossRedials() throws IOException {
        LiveDevice device = driver("model original");
        double[][] endless = new double[1_000_000][];
        Arrays.fill(endless, new double[64]);
        emulate("model plus", endless);
        for (int call = 0; call < 2; call++) {
            assertThatThrownBy(() -> device.stream(sink)).hasMessageContainingAll("72", "68", "set model=plus");
        }
        assertThat(sink.frames()).isEmpty();
        assertThat(sink.warnings()).hasSize(1);
        assertThat(sink.reasons()).last().asString().contains("set model=plus");
    }

    @Test
    void theAmplifierHearsOneStartAndOneStopAndThePortIsFreed() throws Exception {
        LiveDevice device = driver("");
        Background stream = bench.driveOnce(device, sink);
        Socket amplifier = dial();
        assertThat(amplifier.getInputStream().readNBytes(2)).containsExactly(0x58, 0x41);
        device.close();
        assertThat(amplifier.getInputStream().readAllBytes()).containsExactly(0x58, 0x40);
        stream.close();
        assertThat(stream.failures()).isEmpty();
        driver("");
    }

    @Test
    void aSilentConnectionGivesWayToARedial() throws Exception {
        LiveDevice device = driver(UNFILTERED);
        dial();
        emulate("", noise(100, 8));
        assertThatThrownBy(() -> device.stream(sink)).hasMessageContaining("dialled again");
        streamToTheEnd(device);
        assertThat(sink.frames()).hasDimensions(100, 8);
    }

    @Test
    void anotherAmplifierIsTurnedAway() throws Exception {
        LiveDevice device = driver("address 127.0.0.2");
        Background stream = bench.driveOnce(device, sink);
        assertThat(dial().getInputStream().readAllBytes()).isEmpty();
        stream.close();
        assertThat(stream.failures()).isEmpty();
    }

    @Test
    void aBusyPortIsRefusedAtOnce() throws IOException {
        driver("");
        assertThatThrownBy(() -> driver(""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("port " + port, "close the program");
    }
}
