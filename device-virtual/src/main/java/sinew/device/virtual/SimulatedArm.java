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
    private static final double REACTION_SPREAD_SECONDS = 0.05;

    /** A cue with its gesture's pattern, worked out on the caller's thread so that {@link #next} need not allocate. */
    private record Request(Cue cue, double[] pattern, boolean held) {}

    private final Signal signal;
    private final double speed;
    private final Forearm forearm;
    private final Wearer wearer;
    private final SplittableRandom variation;
    private final boolean steady;
    private final Contraction contraction;
    private final SplittableRandom reaction;
    private final int framesPerGlance;
    private final double[] intent = new double[Synergies.MUSCLES];
    private final double[] excitation = new double[Synergies.MUSCLES];
    private final AtomicReference<@Nullable Request> pending = new AtomicReference<>();
    private @Nullable Request heard;
    private long reactsAt;
    private Cue obeyed = Cue.REST;
    private Pose prosthesis = Pose.NEUTRAL;
    private long frames;

    SimulatedArm(Signal signal, double mains, long seed, double speed, boolean steady) {
        this.signal = signal;
        this.speed = speed;
        this.steady = steady;
        var random = new SplittableRandom(seed);
        framesPerGlance = Math.max(1, signal.frames(GLANCE_SECONDS));
        forearm = new Forearm(signal, mains, random.split());
        wearer = new Wearer(framesPerGlance / signal.rate(), random.split());
        variation = random.split();
        reaction = random.split();
        contraction = new Contraction(framesPerGlance / signal.rate(), random.split());
    }

    private static Request request(Cue cue, boolean held) {
        return new Request(
                cue,
                cue instanceof Cue.Gesture gesture ? Synergies.of(gesture.label()) : new double[Synergies.MUSCLES],
                held);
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
        pending.set(request(cue, steady));
    }

    @Override
    public void cueHeld(Cue.Gesture gesture) {
        pending.set(request(gesture, true));
    }

    @Override
    public void see(Pose pose) {
        prosthesis = pose;
    }

    @Override
    public boolean next(double[] frame) {
        Request request = pending.getAndSet(null);
        if (request != null) hear(request);
        if (heard != null && frames >= reactsAt) obey(heard);
        if (frames++ % framesPerGlance == 0) glance();
        forearm.sample(steady ? intent : excitation, frame);
        return true;
    }

    /** The wearer times its own reaction to a target. A cue that is repeated does not put the reaction off. */
    private void hear(Request request) {
        if (request.held() || request.cue() instanceof Cue.Target) {
            reactsAt = frames;
        } else if (heard == null || !heard.cue().equals(request.cue())) {
            double spread = reaction.nextDouble(-REACTION_SPREAD_SECONDS, REACTION_SPREAD_SECONDS);
            reactsAt = frames + signal.frames(PerceivedPose.REACTION_SECONDS + spread);
        }
        heard = request;
    }

    private void obey(Request request) {
        boolean underWay = request.cue().equals(obeyed) && !obeyed.equals(Cue.REST);
        obeyed = request.cue();
        heard = null;
        if (obeyed instanceof Cue.Target target) {
            wearer.aimAt(target);
            return;
        }
        wearer.relax();
        double effort = 1 + variation.nextDouble(-EFFORT_SPREAD, EFFORT_SPREAD);
        for (int m = 0; m < intent.length; m++) {
            intent[m] = request.pattern()[m] * (effort + variation.nextDouble(-MUSCLE_SPREAD, MUSCLE_SPREAD));
        }
        if (request.held() && !underWay) contraction.settle(intent);
    }

    private void glance() {
        wearer.glance(prosthesis);
        if (obeyed instanceof Cue.Target) {
            Arrays.fill(intent, 0);
            for (Joint joint : JOINTS) Synergies.add(joint, wearer.effort(joint), intent);
        }
        contraction.step(intent, excitation);
    }

    @Override
    public void close() {}
}
