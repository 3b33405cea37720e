package sinew.assessment.trial;

import com.google.gson.JsonObject;
import java.util.stream.Stream;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.device.Cue;
import sinew.report.chart.Json;

/** Bringing the prosthesis to a target and keeping it there, before a time-out. */
public abstract class TargetTrial implements Trial {
    private static final Joint[] JOINTS = Joint.values();

    private final Cue.Target target;
    private final Pose start;
    private final double timeout;
    private final Dwell together;
    private final Dwell[] alone;
    private final double[] travelled = new double[JOINTS.length];
    private double pathLength;
    private Pose last;
    private double elapsed;
    private boolean timedOut;

    TargetTrial(Pose start, Cue.Target target, double timeout, double dwell) {
        this.start = start;
        this.target = target;
        this.timeout = timeout;
        together = new Dwell(dwell);
        alone = Stream.generate(() -> new Dwell(dwell)).limit(JOINTS.length).toArray(Dwell[]::new);
        last = start;
    }

    @Override
    public Cue.Target cue() {
        return target;
    }

    @Override
    public double seconds() {
        return timeout;
    }

    @Override
    public void observe(TimedDecision moment) {
        timedOut = moment.reaches(timeout);
        if (moment.passes(timeout)) return;
        Pose pose = moment.pose();
        together.observe(moment, Poses.meets(pose, target));
        for (Joint joint : JOINTS) {
            alone[joint.ordinal()].observe(moment, Poses.meets(pose, target, joint));
            travelled[joint.ordinal()] += Poses.distance(last, pose, joint);
        }
        pathLength += Poses.distance(last, pose);
        last = pose;
        elapsed = moment.seconds();
    }

    @Override
    public boolean isOver() {
        return timedOut || succeeded();
    }

    @Override
    public double leastSecondsLeft() {
        return Math.min(timeout - elapsed, together.secondsLeft());
    }

    @Override
    public double progress() {
        return together.progress();
    }

    @Override
    public double dwell() {
        return together.seconds();
    }

    @Override
    public boolean succeeded() {
        return together.achieved();
    }

    /** True if the joint stayed within its own tolerance for the dwell time, whatever the others did. */
    public boolean succeeded(Joint joint) {
        return alone[joint.ordinal()].achieved();
    }

    /** Up to the final entry, so without the dwell. */
    @Override
    public double completionTime() {
        return succeeded() ? together.entered() : Double.NaN;
    }

    /** How often the prosthesis left the target. */
    public int overshoots() {
        return together.exits();
    }

    /** The straight way over the way taken, for a success. */
    public double pathEfficiency() {
        return efficiency(Poses.distance(start, target.pose()), pathLength);
    }

    /** The same for a joint that did not start on target. */
    public double pathEfficiency(Joint joint) {
        return Poses.meets(start, target, joint) ? Double.NaN : efficiency(distance(joint), travelled[joint.ordinal()]);
    }

    /** Stopping at the near edge of the tolerance is shorter than the straight way, hence the cap. */
    private double efficiency(double straight, double taken) {
        return succeeded() && taken > 0 ? Math.min(1, straight / taken) : Double.NaN;
    }

    /** How far from its target the joint ended, in percent of its range. */
    public double errorRate(Joint joint) {
        return 100 * Poses.distance(last, target.pose(), joint);
    }

    /** From the start to the target. */
    double distance(Joint joint) {
        return Poses.distance(start, target.pose(), joint);
    }

    @Override
    public void describe(JsonObject json) {
        json.add("pathEfficiency", Json.number(pathEfficiency()));
        json.addProperty("overshoots", overshoots());
        json.add("start", Poses.json(start));
        json.add("target", Poses.json(target.pose()));
        json.add("tolerance", Poses.json(target.tolerance()));
        json.add("end", Poses.json(last));
    }
}
