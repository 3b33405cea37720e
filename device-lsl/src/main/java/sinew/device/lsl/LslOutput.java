package sinew.device.lsl;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import sinew.api.Motion;
import sinew.api.Settings;
import sinew.api.output.Decision;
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
    private final Outlet numbers;
    private final Outlet markers;
    private String lastMarker = "";

    LslOutput(Network network, String name) throws IOException {
        markers = Outlet.open(network, info(name + "-markers", "Markers", ChannelFormat.STRING, "label"));
        String[] channels = {"hand", "flexion", "rotation", "grip", "state", "label", "confidence"};
        try {
            numbers = Outlet.open(network, info(name, "Control", ChannelFormat.FLOAT32, channels));
        } catch (IOException e) {
            markers.close();
            throw e;
        }
    }

    /** The rate is given as irregular: the step can change, and stops when samples do. */
    private static StreamInfo info(String name, String type, ChannelFormat format, String... labels) {
        List<StreamInfo.Channel> channels = Arrays.stream(labels)
                .map(label -> new StreamInfo.Channel(label, ""))
                .toList();
        return new StreamInfo(name, type, format, 0, "sinew-" + name, channels);
    }

    @Override
    public void send(Decision decision) throws IOException {
        double now = Clock.now();
        boolean active = decision.state() == State.ACTIVE;
        numbers.push(Samples.numbers(
                ChannelFormat.FLOAT32,
                now,
                decision.pose().hand(),
                decision.pose().flexion(),
                decision.pose().rotation(),
                Motion.GRIPS.indexOf(decision.grip()),
                decision.state().ordinal(),
                active ? decision.labels().indexOf(decision.label()) : -1,
                decision.confidence()));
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
