package sinew.device.virtual;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Signal;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;

/** Turns cues into muscle activity: a gesture directly, a target through the {@link Wearer}. */
final class SimulatedArm implements VirtualDevice {
    private static final Joint[] JOINTS = Joint.values();
    private static final double GLANCE_SECONDS = 0.02;
    private static final double EFFORT_SPREAD = 0.08;
    private static final double MUSCLE_SPREAD = 0.03;

    /** A cue with its gesture's pattern, worked out on the caller's thread so that {@link #next} need not allocate. */
    private record Request(Cue cue, double[] pattern) {}

    private final Signal signal;
    private final double speed;
    private final Forearm forearm;
    private final Wearer wearer;
    private final SplittableRandom variation;
    private final int framesPerGlance;
    private final double[] excitation = new double[Synergies.MUSCLES];
    private final AtomicReference<@Nullable Request> pending = new AtomicReference<>();
    private boolean steering;
    private Pose prosthesis = Pose.NEUTRAL;
    private long frames;

    SimulatedArm(Signal signal, double mains, long seed, double speed) {
        this.signal = signal;
        this.speed = speed;
        var random = new SplittableRandom(seed);
        framesPerGlance = Math.max(1, signal.frames(GLANCE_SECONDS));
        forearm = new Forearm(signal, mains, random.split());
        wearer = new Wearer(framesPerGlance / signal.rate(), random.split());
        variation = random.split();
    }

    private static Request request(Cue cue) {
        return new Request(
                cue,
                cue instanceof Cue.Gesture gesture ? Synergies.of(gesture.label()) : new double[Synergies.MUSCLES]);
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public double speed() {
        return speed;
    }

    @Override
    public boolean endless() {
        return true;
    }

    @Override
    public void cue(Cue cue) {
        pending.set(request(cue));
    }

    @Override
    public void see(Pose pose) {
        prosthesis = pose;
    }

    @Override
    public boolean next(double[] frame) {
        Request request = pending.getAndSet(null);
        if (request != null) obey(request);
        if (frames++ % framesPerGlance == 0) glance();
        forearm.sample(excitation, frame);
        return true;
    }

    private void obey(Request request) {
        steering = request.cue() instanceof Cue.Target;
        if (request.cue() instanceof Cue.Target target) {
            wearer.aimAt(target);
            return;
        }
        wearer.relax();
        double effort = 1 + variation.nextDouble(-EFFORT_SPREAD, EFFORT_SPREAD);
        for (int m = 0; m < excitation.length; m++) {
            excitation[m] = request.pattern()[m] * (effort + variation.nextDouble(-MUSCLE_SPREAD, MUSCLE_SPREAD));
        }
    }

    private void glance() {
        wearer.glance(prosthesis);
        if (!steering) return;
        Arrays.fill(excitation, 0);
        for (Joint joint : JOINTS) Synergies.add(joint, wearer.effort(joint), excitation);
    }

    @Override
    public void close() {}
}
