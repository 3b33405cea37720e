package sinew.core.status;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.output.State;
import sinew.core.configuration.Configuration;
import sinew.core.loop.ControlLoop.Latency;
import sinew.core.signal.AuxiliaryTable;

/**
 * A session at one moment.
 *
 * @param reason why the state is not active; empty if it is
 * @param still why an active step moves nothing, as while the wearer is still holding a calibrated gesture; else empty
 * @param samples every frame delivered, and none that was lost
 * @param badChannels the device's numbers for them, from 1
 * @param auxiliary the auxiliary streams at the latest frame
 * @param drift how far a model that adapts has moved from its calibration
 * @param stuckThreads what is running in threads that ignore interruption
 */
public record Status(
        State state,
        String reason,
        String still,
        long samples,
        long lostSamples,
        long decisions,
        Configuration configuration,
        List<String> labels,
        List<BadChannel> badChannels,
        Latency latencyMicros,
        Positions joints,
        Touch touch,
        AuxiliaryTable auxiliary,
        String grip,
        OptionalDouble drift,
        List<OutputStatus> outputs,
        Optional<ShadowStatus> shadow,
        List<String> stuckThreads) {

    public Pose pose() {
        return joints.pose();
    }

    /** An electrode that is left out, by the device's number for it, and what is wrong with it. */
    public record BadChannel(int number, String condition) {}
}
