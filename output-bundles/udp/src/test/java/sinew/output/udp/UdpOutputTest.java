package sinew.output.udp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.testsupport.plugin.Contracts;

class UdpOutputTest {
    @AutoClose
    private final DatagramSocket receiver = new DatagramSocket(0, InetAddress.getLoopbackAddress());

    UdpOutputTest() throws IOException {}

    private static Decision decision(State state, int acted, String... labels) {
        double[] scores = state == State.ACTIVE ? new double[] {1, -0.25, 1e-5} : new double[0];
        var pose = new Pose(1, 0.25, 1);
        return new Decision(250, state, labels[0], 0.9, "lda", pose, "point", List.of(labels), scores, acted, 0.53);
    }

    private byte[] received(String format, Decision decision) throws IOException {
        try (Output output = new UdpFactory().create(Settings.of("port", receiver.getLocalPort(), "format", format))) {
            output.send(decision, decision.state() == State.ACTIVE ? new Movement("open", 1.5) : Movement.STILL);
            var packet = new DatagramPacket(new byte[1024], 1024);
            receiver.setSoTimeout(30_000);
            receiver.receive(packet);
            return Arrays.copyOf(packet.getData(), packet.getLength());
        }
    }

    private String text(String format, Decision decision) throws IOException {
        return new String(received(format, decision), UTF_8);
    }

    @TestFactory
    Stream<DynamicNode> keepsTheContractInEveryFormat() {
        return Arrays.stream(Message.values())
                .map(format -> Contracts.of(
                        new UdpFactory(), "host", "127.0.0.1", "port", receiver.getLocalPort(), "format", format));
    }

    @Test
    void jsonHasTheFieldsOfTheCsvOutputAndTheScores() throws IOException {
        assertThat(text("json", decision(State.ACTIVE, 0, "close", "open", "rest")))
                .isEqualTo("{\"sample\":250,\"state\":\"active\",\"label\":\"close\",\"confidence\":0.9,"
                        + "\"learner\":\"lda\",\"hand\":1,\"flexion\":0.25,\"rotation\":1,\"grip\":\"point\","
                        + "\"acted\":\"open\",\"speed\":1.5,\"scores\":{\"close\":1,\"open\":-0.25,\"rest\":0.00001}}");
        assertThat(text("json", decision(State.HOLD, -1, "close")))
                .endsWith("\"acted\":\"\",\"speed\":0,\"scores\":{}}");
    }

    @Test
    void anyLabelSurvivesJson() throws IOException {
        String label = "a\"b\\c\n\té✊";
        String json = text("json", decision(State.ACTIVE, 0, label));
        assertThat(json).doesNotContain("\n", "\t");
        assertThat(JsonParser.parseString(json).getAsJsonObject().get("label").getAsString())
                .isEqualTo(label);
    }

    @Test
    void libEmgGetsTheLabelIfItIsANumberAndOtherwiseItsIndex() throws IOException {
        assertThat(text("libemg", decision(State.ACTIVE, 2, "rest", "open", "close")))
                .isEqualTo("2 0.53\n");
        assertThat(text("libemg", decision(State.ACTIVE, 2, "1", "5", "9"))).isEqualTo("9 0.53\n");
    }

    @Test
    void libEmgSeesARejectionOrAHoldAsClassMinusOne() throws IOException {
        assertThat(text("libemg", decision(State.ACTIVE, -1, "a"))).isEqualTo("-1 0\n");
        assertThat(text("libemg", decision(State.HOLD, 0, "a"))).isEqualTo("-1 0\n");
    }

    private static Decision scored(State state, int acted, List<String> labels, double... scores) {
        return new Decision(1, state, "", 0.9, "lda", new Pose(1, 0, 1), "point", labels, scores, acted, 0.53);
    }

    @Test
    void libEmgsProbabilitiesAreInTheOrderOfItsClassesWithTheSpeedAndTheTime() throws IOException {
        assertThat(text("libemg-probabilities", scored(State.ACTIVE, 1, List.of("rest", "b", "a"), 0.1, 1.8, 0.1)))
                .matches("0\\.05 0\\.90 0\\.05 0\\.53 \\d{10}(\\.\\d+)?");
        assertThat(text("libemg-probabilities", scored(State.ACTIVE, 0, List.of("10", "9", "0"), 0.75, 0.25, -3)))
                .startsWith("0.00 0.25 0.75 0.53 ");
    }

    @Test
    void theLargestProbabilityIsAlwaysTheClassThatWasActedOn() throws IOException {
        List<String> labels = List.of("open", "close", "rest");
        assertThat(text("libemg-probabilities", scored(State.ACTIVE, 1, labels, 0.7, 0.2, 0.1)))
                .as("outvoted")
                .startsWith("0.00 1.00 0.00 0.53 ");
        assertThat(text("libemg-probabilities", scored(State.ACTIVE, 1, labels, 0.499, 0.501, 0)))
                .as("a tie once rounded")
                .startsWith("0.00 1.00 0.00 0.53 ");
        assertThat(text("libemg-probabilities", scored(State.ACTIVE, -1, labels, 0.7, 0.2, 0.1)))
                .as("rejected")
                .startsWith("0.00 0.00 1.00 0 ");
        assertThat(text("libemg-probabilities", scored(State.HOLD, 0, labels))).startsWith("0.00 0.00 1.00 0 ");
    }

    @Test
    void aHoldIsTheLabelNamedAsRestAndWithoutOneNothingIsSent() throws IOException {
        Decision hold = scored(State.HOLD, -1, List.of("0", "1", "2"));
        for (String rest : List.of("rest", "1")) {
            Settings settings =
                    Settings.of("port", receiver.getLocalPort(), "format", "libemg-probabilities", "rest", rest);
            try (Output output = new UdpFactory().create(settings)) {
                output.send(hold);
            }
        }
        var first = new DatagramPacket(new byte[1024], 1024);
        receiver.setSoTimeout(30_000);
        receiver.receive(first);
        assertThat(new String(first.getData(), UTF_8)).startsWith("0.00 1.00 0.00 0 ");
    }

    @Test
    void libEmgsRegressorGetsPlainDecimalsAndTheTime() throws IOException {
        assertThat(text("libemg-regressor", decision(State.ACTIVE, 0, "a", "b", "c")))
                .matches("\\[1 -0\\.25 0\\.00001] \\d{10}(\\.\\d+)?\n");
        assertThat(text("libemg-regressor", decision(State.HOLD, 0, "a", "b"))).startsWith("[0 0] ");
    }

    @Test
    void theVirtualLimbGets27LittleEndianAngles() throws IOException {
        byte[] packet = received("vmpl", decision(State.ACTIVE, 0, "point"));
        assertThat(packet).hasSize(108);
        var angles = ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        assertThat(angles.get(4)).as("supinated").isCloseTo(-1.5708f, within(1e-4f));
        assertThat(angles.get(6)).as("half flexed").isCloseTo(0.5236f, within(1e-4f));
        assertThat(angles.get(8)).as("the index points").isZero();
        assertThat(angles.get(12)).as("the middle finger is bent").isCloseTo(1.309f, within(1e-4f));
    }

    @Test
    void furtherJointsAreFieldsOfJsonAndAnglesOfTheVirtualLimb() {
        Limb limb = Limb.DEFAULT
                .with("elbow", "a", "b", 1)
                .with("deviation", "c", "d", 0)
                .with("ring", "e", "f", 0.4)
                .with("tail", "g", "h", 0);
        Decision decision =
                new Decision(1, State.HOLD, "", 0, "lda", Pose.NEUTRAL, "power", List.of(), new double[0], -1, 0);

        assertThat(new String(Message.JSON.encode(decision, Movement.STILL, limb.neutral(), "rest"), UTF_8))
                .endsWith(",\"elbow\":1,\"deviation\":0,\"ring\":0.4,\"tail\":0}");
        ByteBuffer packet = ByteBuffer.wrap(Message.VMPL.encode(decision, Movement.STILL, limb.neutral(), "rest"))
                .order(ByteOrder.LITTLE_ENDIAN);
        double[] expected = new double[27];
        expected[3] = 135;
        expected[5] = -20;
        Arrays.fill(expected, 16, 19, 30);
        assertThat(IntStream.range(0, 27)
                        .mapToDouble(i -> Math.toDegrees(packet.getFloat(4 * i)))
                        .toArray())
                .containsExactly(expected, within(1e-4));
        assertThat(Message.VMPL.carried(limb)).map(Axis::id).containsExactly("elbow", "deviation", "ring");
    }
}
