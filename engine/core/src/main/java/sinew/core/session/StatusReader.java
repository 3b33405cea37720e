package sinew.core.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sinew.api.output.State;
import sinew.core.configuration.Configuration;
import sinew.core.control.Cause;
import sinew.core.control.Decider;
import sinew.core.loop.LoopState;
import sinew.core.loop.LoopState.Hold;
import sinew.core.training.Trainer;

/** Gathers a {@link Status} between two steps, without waiting for a swap. */
record StatusReader(Swapper swapper, ShadowSlot shadows, ElectrodeGuard electrodes) {
    Status read() {
        Engine engine = swapper.engine();
        Configuration configuration = swapper.configuration();
        Optional<String> silence = swapper.device().silence();
        OptionalDouble drift = swapper.pipeline()
                .build()
                .flatMap(build -> build.pipeline().decider())
                .map(Decider::drift)
                .orElse(OptionalDouble.empty());
        List<Status.OutputStatus> outputs = swapper.outputs().status();
        Optional<Status.ShadowStatus> shadow = shadows.shadow().map(Shadow::status);
        List<Status.BadChannel> badChannels = electrodes.badChannels();
        List<String> stuck = engine.threads().stuck();
        boolean calibrated = Trainer.canLearn(configuration.calibration().sessions());
        return engine.loop().call(loop -> {
            Optional<String> hold = holdReason(loop, silence);
            return new Status(
                    hold.isPresent() ? State.HOLD : calibrated ? State.ACTIVE : State.UNCALIBRATED,
                    hold.orElse(calibrated ? "" : "calibrate at least two gestures, such as rest and close"),
                    engine.ring().head(),
                    engine.intake().lost(),
                    engine.log().count(),
                    configuration,
                    badChannels,
                    loop.latency(),
                    loop.joints().pose(),
                    loop.joints().grip(),
                    drift,
                    outputs,
                    shadow,
                    stuck);
        });
    }

    /** What the last window lacked is old news once the link is silent; any other cause is told along with it. */
    private static Optional<String> holdReason(LoopState loop, Optional<String> silence) {
        loop.dropWithdrawn();
        Optional<Hold> hold = loop.hold();
        if (silence.isEmpty()) return hold.map(Hold::reason);
        return hold.filter(any -> any.cause() != Cause.GAP && any.cause() != Cause.STALE)
                .map(lasting -> lasting.reason() + "; " + silence.get())
                .or(() -> silence);
    }
}
