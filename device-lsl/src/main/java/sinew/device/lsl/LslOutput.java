package sinew.device.lsl;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Movement;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.lsl.ChannelFormat;
import sinew.lsl.Clock;
import sinew.lsl.Network;
import sinew.lsl.Outlet;
import sinew.lsl.Samples;
import sinew.lsl.StreamInfo;

/** Two streams, since one has values of one type: numbers for every step, and a marker whenever the label changes. */
final class LslOutput implements Output {
    private static final List<String> CHANNELS =
            List.of("hand", "flexion", "rotation", "grip", "state", "label", "confidence");

    private final Network network;
    private final String name;
    private volatile Outlet numbers;
    private List<String> channels = CHANNELS;
    private final Outlet markers;
    private String lastMarker = "";

    LslOutput(Network network, String name) throws IOException {
        this.network = network;
        this.name = name;
        markers = Outlet.open(network, info(name + "-markers", "Markers", ChannelFormat.STRING, List.of("label")));
        try {
            numbers = Outlet.open(network, info(name, "Control", ChannelFormat.FLOAT32, channels));
        } catch (IOException e) {
            markers.close();
            throw e;
        }
    }

    /** The rate is given as irregular: the step can change, and stops when samples do. */
    private static StreamInfo info(String name, String type, ChannelFormat format, List<String> labels) {
        List<StreamInfo.Channel> channels =
                labels.stream().map(label -> new StreamInfo.Channel(label, "")).toList();
        return new StreamInfo(name, type, format, 0, "sinew-" + name, channels);
    }

    /** A stream's channels are fixed, so other joints need a new one. */
    @Override
    public List<Axis> attach(Limb limb) throws IOException {
        List<String> next = Stream.concat(
                        CHANNELS.stream(), limb.further().stream().map(Axis::id))
                .toList();
        if (!next.equals(channels)) {
            numbers.close();
            numbers = Outlet.open(network, info(name, "Control", ChannelFormat.FLOAT32, next));
            channels = next;
        }
        return limb.further();
    }

    @Override
    public void held(Decision hold, Positions joints) throws IOException {
        send(hold, Movement.STILL, joints);
    }

    @Override
    public void send(Decision decision) throws IOException {
        send(decision, Movement.STILL, Positions.of(decision.pose()));
    }

    @Override
    public void send(Decision decision, Movement movement, Positions joints) throws IOException {
        double now = Clock.now();
        boolean active = decision.state() == State.ACTIVE;
        DoubleStream basic = DoubleStream.of(
                decision.pose().hand(),
                decision.pose().flexion(),
                decision.pose().rotation(),
                joints.limb().grips().indexOf(decision.grip()),
                decision.state().ordinal(),
                active ? decision.labels().indexOf(decision.label()) : -1,
                decision.confidence());
        DoubleStream further = joints.limb().further().stream().mapToDouble(joints::position);
        numbers.push(Samples.numbers(
                ChannelFormat.FLOAT32, now, DoubleStream.concat(basic, further).toArray()));
        String marker = active ? decision.label() : "(" + Settings.spelling(decision.state()) + ")";
        if (!marker.equals(lastMarker)) markers.push(Samples.strings(now, marker));
        lastMarker = marker;
    }

    @Override
    public void close() throws IOException {
        try (markers) {
            numbers.close();
        }
    }
}
