package sinew.device.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.api.device.LiveDevice;
import sinew.api.output.Output;
import sinew.lsl.Inlet;
import sinew.lsl.Resolver;
import sinew.testsupport.device.ArrayElectrodes;
import sinew.testsupport.device.CollectingSink.Gap;
import sinew.testsupport.device.LoopedElectrodes;
import sinew.testsupport.plugin.Contracts;

/** The device over real sockets, against its emulator. */
@Timeout(60)
class LslDeviceTest {
    @RegisterExtension
    final Rig rig = new Rig();

    private final Random random = new Random(5);
    private final double[][] signal = Stream.generate(
                    () -> random.doubles(8, -500, 500).toArray())
            .limit(1000)
            .toArray(double[][]::new);

    private Emulator emulator() {
        return new LslDeviceFactory().emulator(rig.settings("Arm")).orElseThrow();
    }

    private void emulate(Fault... faults) {
        rig.bench.play(emulator(), new ArrayElectrodes(signal), faults);
    }

    private void streamUntil(LiveDevice device, String cause) {
        assertThatThrownBy(() -> device.stream(rig.sink))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("'Arm'", cause);
    }

    private static double[] asFloats(double[] frame) {
        return Arrays.stream(frame).map(value -> (float) value).toArray();
    }

    @TestFactory
    List<DynamicNode> keepsTheContract() {
        rig.bench.play(emulator(), new LoopedElectrodes(signal));
        return List.of(
                Contracts.of(new LslDeviceFactory(), rig.settings("Arm")),
                Contracts.of(new LslOutputFactory(), rig.settings("Hand")));
    }

    @Test
    void aSignalComesThroughSampleForSample() throws Exception {
        emulate(new Fault(Fault.Kind.TORN, 0.5, 0.3));
        LiveDevice device = rig.device("Arm");
        assertThat(device.signal()).isEqualTo(Signal.of(8, 1000, "uV"));
        streamUntil(device, "hung up");
        assertThat(rig.sink.frames())
                .isDeepEqualTo(
                        Arrays.stream(signal).map(LslDeviceTest::asFloats).toArray(double[][]::new));
        assertThat(rig.sink.gaps()).isEmpty();
    }

    @Test
    void lossIsCountedAndTheStreamIsFoundAgainAfterADrop() throws Exception {
        LiveDevice device = rig.device("Arm", "channels", 8, "rate", 1000);
        emulate(
                new Fault(Fault.Kind.LOSS, 0.1, 0.003),
                new Fault(Fault.Kind.SILENCE, 0.2, 0.2),
                new Fault(Fault.Kind.DROP, 0.7, 0.1));
        streamUntil(device, "hung up");
        assertThat(rig.sink.gaps()).containsExactly(new Gap(100, 3), new Gap(197, 200));
        streamUntil(device, "hung up");
        assertThat(rig.sink.frames()).hasDimensions(497 + 199, 8);
        assertThat(rig.sink.frames()[695]).isEqualTo(asFloats(signal[999]));
    }

    @Test
    void garbageEndsTheSubscriptionBeforeItIsTakenForSamples() throws Exception {
        emulate(new Fault(Fault.Kind.GARBAGE, 0.3, 0));
        streamUntil(rig.device("Arm"), "not a sample");
        assertThat(rig.sink.frames()).hasDimensions(300, 8);
    }

    @Test
    void anotherWidthThanTheOneSetIsNamed() throws Exception {
        emulate();
        streamUntil(rig.device("Arm", "channels", 4, "rate", 1000), "8 channels at 1000 Hz, not 4 channels");
    }

    @Test
    void aMissingStreamSaysWhatToDo() {
        emulate();
        assertThatThrownBy(() -> rig.device("x' or name='Arm", "timeout", 0.3))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("no LSL stream named", "scope=lab");
    }

    @Test
    void twoOutletsOfOneNameAreTwoSourcesAndARestartedOneIsTheSame() throws Exception {
        String first;
        Output other;
        try (Output output = new LslOutputFactory().create(rig.settings("Hand"))) {
            first = sourceOf("Hand");
            other = new LslOutputFactory().create(rig.settings("Hand"));
        }
        try (other) {
            assertThat(sourceOf("Hand")).isNotEqualTo(first);
        }
        rig.bench.closing(new LslOutputFactory().create(rig.settings("Hand")));
        assertThat(sourceOf("Hand")).isEqualTo(first);
    }

    private String sourceOf(String name) throws Exception {
        try (Inlet inlet =
                Resolver.find(rig.network, name, Duration.ofSeconds(30)).orElseThrow()) {
            return inlet.info().sourceId();
        }
    }

    @Test
    void textAndStreamsWithoutARateAreRefused() throws Exception {
        rig.bench.closing(new LslOutputFactory().create(rig.settings("Hand")));
        assertThatThrownBy(() -> rig.device("Hand-markers")).hasMessageContaining("carries text");
        assertThatThrownBy(() -> rig.device("Hand")).hasMessageContaining("add rate=");
        assertThat(rig.device("Hand", "rate", 20).signal()).isEqualTo(Signal.of(7, 20));
    }

    @Test
    void jitterInTimeStampsIsNotLossButALongJumpIs() {
        var gaps = new StampGaps(1000);
        for (int i = 0; i < 1000; i++) {
            assertThat(gaps.missingBefore(i / 1000.0 + random.nextDouble(0.05), true))
                    .isZero();
        }
        assertThat(gaps.missingBefore(3, true)).isBetween(1950L, 2000L);
    }
}
