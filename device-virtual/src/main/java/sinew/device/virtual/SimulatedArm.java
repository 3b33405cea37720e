package sinew.device.virtual;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.api.Signal;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;
import sinew.emulation.SwingingArm;

/** Turns cues into muscle activity: a gesture directly, a target through the {@link Wearer}. */
final class SimulatedArm implements VirtualDevice {

    private static final double IMU_RATE = 50;
    private static final double GLANCE_SECONDS = 0.02;
    private static final double EFFORT_SPREAD = 0.08;
    private static final double MUSCLE_SPREAD = 0.03;
    private static final double REACTION_SPREAD_SECONDS = 0.05;

    /** A gesture or a goal, with the gesture's pattern or those of the goal's motions, worked out on the caller's thread so that {@link #next} need not allocate. */
    private record Request(Object cue, double[][] patterns, boolean held) {}

    private final Signal signal;
    private final double speed;
    private final Forearm forearm;
    private final Wearer wearer;
    private final SplittableRandom variation;
    private final boolean steady;
    private final List<AuxiliaryStream> streams;
    private final int framesPerImu;
    private final Contraction contraction;
    private final SplittableRandom reaction;
    private final int framesPerGlance;
    private final double[] intent = new double[Synergies.MUSCLES];
    private final double[] excitation = new double[Synergies.MUSCLES];
    private final AtomicReference<@Nullable Request> pending = new AtomicReference<>();
    private @Nullable Request heard;
    private long reactsAt;
    private Request obeyed = request(new Cue.Gesture(Motion.REST), false);
    private Positions prosthesis = Limb.DEFAULT.neutral();
    private long frames;

    SimulatedArm(Signal signal, double mains, long seed, double speed, boolean steady, boolean imu) {
        framesPerImu = Math.max(1, signal.frames(1 / IMU_RATE));
        streams = imu ? List.of(AuxiliaryStream.imu("imu", signal.rate() / framesPerImu)) : List.of();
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

    private static Request request(Cue.Gesture gesture, boolean held) {
        return new Request(gesture, new double[][] {Synergies.of(gesture.label())}, held);
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public List<AuxiliaryStream> auxiliaryStreams() {
        return streams;
    }

    @Override
    public boolean nextAuxiliary(int stream, double[] values) {
        if ((frames - 1) % framesPerImu != 0) return false;
        SwingingArm.read((frames - 1) / signal.rate(), values);
        return true;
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
        if (cue instanceof Cue.Gesture gesture) pending.set(request(gesture, steady));
        if (cue instanceof Cue.Target target) cueTarget(Positions.of(target.pose()), Positions.of(target.tolerance()));
    }

    @Override
    public void cueTarget(Positions target, Positions tolerance) {
        double[][] motions = target.limb().axes().stream()
                .flatMap(joint -> Stream.of(joint.towards0(), joint.towards1()))
                .map(Synergies::of)
                .toArray(double[][]::new);
        pending.set(new Request(new Goal(target, tolerance), motions, false));
    }

    @Override
    public void cueHeld(Cue.Gesture gesture) {
        pending.set(request(gesture, true));
    }

    @Override
    public void see(Pose pose) {
        see(Positions.of(pose));
    }

    @Override
    public void see(Positions joints) {
        prosthesis = joints;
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
        if (request.held() || request.cue() instanceof Goal) {
            reactsAt = frames;
        } else if (heard == null || !heard.cue().equals(request.cue())) {
            double spread = reaction.nextDouble(-REACTION_SPREAD_SECONDS, REACTION_SPREAD_SECONDS);
            reactsAt = frames + signal.frames(PerceivedPose.REACTION_SECONDS + spread);
        }
        heard = request;
    }

    private void obey(Request request) {
        boolean underWay = request.cue().equals(obeyed.cue()) && !request.cue().equals(Cue.REST);
        obeyed = request;
        heard = null;
        if (request.cue() instanceof Goal target) {
            wearer.aimAt(target);
            return;
        }
        wearer.relax();
        double effort = 1 + variation.nextDouble(-EFFORT_SPREAD, EFFORT_SPREAD);
        for (int m = 0; m < intent.length; m++) {
            intent[m] = request.patterns()[0][m] * (effort + variation.nextDouble(-MUSCLE_SPREAD, MUSCLE_SPREAD));
        }
        if (request.held() && !underWay) contraction.settle(intent);
    }

    private void glance() {
        wearer.glance(prosthesis);
        if (obeyed.cue() instanceof Goal goal) {
            Arrays.fill(intent, 0);
            for (int j = 0; j < goal.joints().size(); j++) {
                double effort = wearer.effort(goal.joints().get(j));
                double[] pattern = obeyed.patterns()[2 * j + (effort > 0 ? 1 : 0)];
                for (int m = 0; m < intent.length; m++) intent[m] += Math.abs(effort) * pattern[m];
            }
        }
        contraction.step(intent, excitation);
    }

    @Override
    public void close() {}
}
