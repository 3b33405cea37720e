package sinew.core.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import sinew.api.Motion;
import sinew.api.device.DeviceFactory;
import sinew.api.output.OutputFactory;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.DeviceChoice;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Posture;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.core.session.Notices;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.core.status.Status;

/** A calibrated session on a simulated clock, with a wearer who does as the test says. */
public final class ToySession {
    public final SimulatedScheduler scheduler = new SimulatedScheduler();
    public final ToyPlugins plugins = new ToyPlugins();
    public final ToyAmplifier amplifier = new ToyAmplifier(scheduler);
    public final List<Step> steps = new ArrayList<>();
    public final List<Posture> postures = new ArrayList<>();
    public final Session session;
    private final SplittableRandom random = new SplittableRandom(2);
    private String gesture = Motion.REST;
    private UnaryOperator<double[]> link = UnaryOperator.identity();

    public ToySession() {
        plugins.add(Kind.DEVICE, "amplifier", (DeviceFactory) settings -> amplifier);
        DeviceChoice device = DeviceChoice.of(Spec.of("amplifier"));
        Configuration first = Configuration.uncalibrated(device, ToyAmplifier.SIGNAL, ToyPlugins.PIPELINE)
                .withCalibration(ToyAmplifier.calibration());
        SessionListener store = new SessionListener() {
            @Override
            public void postured(Posture posture) {
                postures.add(posture);
            }
        };
        try {
            session = Session.open(
                    new SessionPlan(
                            device,
                            signal -> first,
                            any -> Optional.empty(),
                            List.of(),
                            Posture.NEUTRAL,
                            List.of(store)),
                    plugins.services(scheduler));
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts a simulation", e);
        }
        session.follow("test", Follower.Pace.LOSSLESS, steps::add);
        scheduler.repeat("arm", () -> {
            double[] frame = link.apply(ToyAmplifier.frame(gesture, random));
            if (frame != null) amplifier.deliver(frame);
            return TimeUnit.MILLISECONDS.toNanos(10);
        });
        scheduler.advance(0.2);
    }

    /** The wearer holds a gesture for so long, and then goes on holding it. */
    public void perform(String next, double seconds) {
        gesture = next;
        scheduler.advance(seconds);
    }

    /** Changes each frame on its way. Null is a frame that never comes. */
    public void setLink(UnaryOperator<double[]> next) {
        link = next;
    }

    public void use(String option, String value) throws InterruptedException {
        session.apply(Changes.use(
                "use", Changes.Use.of(PipelineRequest.NONE.with(option, value)), plugins.catalog, session::warn));
    }

    public void useOutput(String id, OutputFactory factory) throws InterruptedException {
        plugins.add(Kind.OUTPUT, id, factory);
        useOutput(id);
    }

    public void useOutput(String id) throws InterruptedException {
        Changes.Use use =
                new Changes.Use(PipelineRequest.NONE, Optional.empty(), Optional.empty(), List.of(Spec.of(id)));
        session.apply(Changes.use("use", use, plugins.catalog, session::warn));
    }

    public Status status() {
        return session.status();
    }

    public double hand() {
        return status().pose().hand();
    }

    public List<String> warnings() {
        return session.notices().recent().stream().map(Notices.Notice::text).toList();
    }
}
