package sinew.assessment.protocol;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Positions;
import sinew.assessment.Protocol;
import sinew.assessment.Score;
import sinew.assessment.control.ControlRange;
import sinew.assessment.trial.Poses;
import sinew.assessment.trial.TacTrial;
import sinew.assessment.trial.Target;
import sinew.core.plugin.Description;
import sinew.report.chart.Json;

/** The Target Achievement Control test of Simon et al., in the form of Egle et al. */
final class Tac implements Procedure {
    /** Of the first three joints. A further joint has the hand's. */
    private static final Pose TOLERANCE = new Pose(0.1, 0.083, 0.125);

    private static final int FURTHER_POSITIONS = 5;
    private static final int LEAST_TARGETS = 100;
    private static final double WIDENING = 1.5;

    @Override
    public Protocol protocol() {
        return new Protocol(
                "tac",
                "Target Achievement Control",
                new Description(
                        "Bring every joint to a target pose, and keep it there",
                        List.of(
                                CommonSettings.trials(21),
                                CommonSettings.timeout(20),
                                CommonSettings.dwell(2),
                                CommonSettings.list(
                                        "tolerance",
                                        "Tolerance",
                                        "One part of the range for all joints, or one for each; empty for 0.1,0.083,0.125"
                                                + " for hand, flexion and rotation and 0.1 for others, times 1.5 under position control",
                                        ""),
                                CommonSettings.REST,
                                CommonSettings.SEED)),
                List.of(
                        CommonSettings.COMPLETION_RATE,
                        CommonSettings.COMPLETION_TIME,
                        new Score("errorRate", "Error rate", "%"),
                        CommonSettings.PATH_EFFICIENCY,
                        new Score("timeEfficiency", "Time efficiency", Score.SHARE),
                        CommonSettings.OVERSHOOTS));
    }

    @Override
    public TrialSequence plan(RoundSettings values, ControlRange control) {
        Timing timing = Timing.of(values);
        List<Axis> joints = control.joints();
        List<String> notes = new ArrayList<>(control.restrictions());
        Positions chosen = tolerance(values.fractions("tolerance"), control, notes);
        Positions tolerance =
                Positions.of(control.limb(), joint -> joints.contains(joint) ? chosen.position(joint) : Poses.IGNORED);
        ShuffledCycle<Positions> deck =
                new ShuffledCycle<>(grid(control, values.integer("seed")), values.integer("seed"));
        Function<Positions, TacTrial> source = from -> {
            Positions goal = deck.deal(pose -> !Poses.meets(from, new Target(pose, tolerance)))
                    .orElseThrow(() -> new BadInputException(
                            "tolerance is so wide that the hand is on every target already: narrow it"));
            Positions target =
                    Positions.of(control.limb(), joint -> (joints.contains(joint) ? goal : from).position(joint));
            return new TacTrial(
                    from, new Target(target, tolerance), timing.timeout(), timing.dwell(), joints, control.topSpeeds());
        };
        return new TrialSequence(
                values.integer("trials"), notes, source, (trials, json) -> score(trials, joints, json));
    }

    private static Positions tolerance(List<Double> given, ControlRange control, List<String> notes) {
        if (given.size() == 1) return Positions.of(control.limb(), joint -> given.get(0));
        int count = control.limb().axes().size();
        if (given.size() == count) return Positions.of(control.limb(), joint -> given.get(joint.index()));
        if (!given.isEmpty()) {
            throw new BadInputException("tolerance must be one number, or " + count + " for "
                    + control.limb().axes().stream().map(Axis::id).collect(Collectors.joining(", ")));
        }
        if (control.setsPositions())
            notes.add("The controller sets positions, so the tolerances are 1.5 times as wide.");
        double factor = control.setsPositions() ? WIDENING : 1;
        return Positions.of(
                control.limb(), joint -> factor * TOLERANCE.position(joint.further() ? Joint.HAND : joint.joint()));
    }

    /** Every combination would be too many, so further joints are drawn by lot for each pose of the first three. */
    private static List<Positions> grid(ControlRange control, int seed) {
        List<Pose> basic = basicGrid(control);
        boolean further = control.joints().stream().anyMatch(Axis::further);
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, further ? Math.max(LEAST_TARGETS, basic.size()) : basic.size())
                .mapToObj(i -> Positions.of(control.limb(), joint -> {
                    if (!joint.further()) return basic.get(i % basic.size()).position(joint.joint());
                    double[] choice = positions(control, joint.index(), FURTHER_POSITIONS);
                    return choice[random.nextInt(choice.length)];
                }))
                .distinct()
                .toList();
    }

    private static List<Pose> basicGrid(ControlRange control) {
        List<Pose> poses = new ArrayList<>();
        for (double hand : positions(control, Axis.HAND.index(), 4)) {
            for (double flexion : positions(control, Axis.FLEXION.index(), 5)) {
                for (double rotation : positions(control, Axis.ROTATION.index(), 7)) {
                    poses.add(new Pose(hand, flexion, rotation));
                }
            }
        }
        return poses;
    }

    private static double[] positions(ControlRange control, int place, int count) {
        Axis joint = control.limb().axes().get(place);
        if (!control.joints().contains(joint)) return new double[] {joint.neutral()};
        return IntStream.range(0, count)
                .mapToDouble(index -> control.span(joint).position(index, count))
                .toArray();
    }

    static void score(TrialTable trials, List<Axis> joints, JsonObject json) {
        trials.addMeans(json, "errorRate", "pathEfficiency", "timeEfficiency", "overshoots");
        json.add("joints", Poses.byJoint(joints, joint -> scoresOfJoint(trials.of(joint))));
    }

    private static JsonObject scoresOfJoint(TrialTable trials) {
        JsonObject json = new JsonObject();
        json.add("successRate", Json.number(trials.mean("success")));
        trials.addMeans(json, "errorRate", "pathEfficiency");
        return json;
    }
}
