package sinew.assessment.trial;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.Axis;
import sinew.api.Positions;
import sinew.api.device.Cue;
import sinew.report.chart.Json;

/** Bringing the prosthesis to a target and keeping it there, before a time-out. */
public abstract class TargetTrial implements Trial {

    private final Target target;
    private final Positions start;
    private final double timeout;
    private final Dwell together;
    private final Dwell[] alone;
    private final double[] travelled;
    private double pathLength;
    private Positions last;
    private double elapsed;
    private boolean timedOut;

    TargetTrial(Positions start, Target target, double timeout, double dwell) {
        this.start = start;
        this.target = target;
        this.timeout = timeout;
        together = new Dwell(dwell);
        alone = Stream.generate(() -> new Dwell(dwell))
                .limit(start.limb().axes().size())
                .toArray(Dwell[]::new);
        travelled = new double[alone.length];
        last = start;
    }

    @Override
    public Cue cue() {
        return new Cue.Target(target.pose().pose(), target.tolerance().pose());
    }

    @Override
    public Optional<Target> target() {
        return Optional.of(target);
    }

    @Override
    public double seconds() {
        return timeout;
    }

    @Override
    public void observe(TimedDecision moment) {
        timedOut = moment.reaches(timeout);
        if (moment.passes(timeout)) return;
        Positions pose = moment.pose();
        together.observe(moment, Poses.meets(pose, target));
        for (Axis joint : target.limb().axes()) {
            alone[joint.index()].observe(moment, Poses.meets(pose, target, joint));
            travelled[joint.index()] += Poses.distance(last, pose, joint);
        }
        pathLength += Poses.distance(last, pose, target.travellers());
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
    public boolean succeeded(Axis joint) {
        return alone[joint.index()].achieved();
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
        return efficiency(Poses.distance(start, target.pose(), target.travellers()), pathLength);
    }

    /** The same for a joint that did not start on target. */
    public double pathEfficiency(Axis joint) {
        return Poses.meets(start, target, joint) ? Double.NaN : efficiency(distance(joint), travelled[joint.index()]);
    }

    /** Stopping at the near edge of the tolerance is shorter than the straight way, hence the cap. */
    private double efficiency(double straight, double taken) {
        return succeeded() && taken > 0 ? Math.min(1, straight / taken) : Double.NaN;
    }

    /** How far from its target the joint ended, in percent of its range. */
    public double errorRate(Axis joint) {
        return 100 * Poses.distance(last, target.pose(), joint);
    }

    /** From the start to the target. */
    double distance(Axis joint) {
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
