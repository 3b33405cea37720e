package sinew.assessment.protocol;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.device.Cue;
import sinew.assessment.Protocol;
import sinew.assessment.Score;
import sinew.assessment.control.ControlRange;
import sinew.assessment.trial.Mean;
import sinew.assessment.trial.Poses;
import sinew.assessment.trial.TacTrial;
import sinew.core.plugin.Description;
import sinew.report.chart.Json;

/** The Target Achievement Control test of Simon et al., in the form of Egle et al. */
final class Tac implements Procedure {
    private static final Pose TOLERANCE = new Pose(0.1, 0.083, 0.125);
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
                                        "One part of the range for all joints, or one each for hand, flexion and"
                                                + " rotation; empty for 0.1,0.083,0.125, times 1.5 under position"
                                                + " control",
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
    public TrialSequence<TacTrial> plan(RoundSettings values, ControlRange control) {
        Timing timing = Timing.of(values);
        List<Joint> joints = control.joints();
        List<String> notes = new ArrayList<>(control.restrictions());
        Pose chosen = tolerance(values.fractions("tolerance"), control, notes);
        Pose tolerance = Poses.of(joint -> joints.contains(joint) ? chosen.position(joint) : Poses.IGNORED);
        ShuffledCycle<Pose> deck = new ShuffledCycle<>(grid(control), values.integer("seed"));
        Function<Pose, TacTrial> source = from -> {
            Pose goal = deck.deal(pose -> !Poses.meets(from, new Cue.Target(pose, tolerance)))
                    .orElseThrow(() -> new BadInputException(
                            "tolerance is so wide that the hand is on every target already: narrow it"));
            Pose target = Poses.of(joint -> (joints.contains(joint) ? goal : from).position(joint));
            return new TacTrial(
                    from,
                    new Cue.Target(target, tolerance),
                    timing.timeout(),
                    timing.dwell(),
                    joints,
                    control.topSpeeds());
        };
        return new TrialSequence<>(
                values.integer("trials"), notes, source, (trials, json) -> score(trials, joints, json));
    }

    private static Pose tolerance(List<Double> given, ControlRange control, List<String> notes) {
        if (given.size() == 1) return Poses.of(joint -> given.get(0));
        if (given.size() == Joint.values().length) return Poses.of(joint -> given.get(joint.ordinal()));
        if (!given.isEmpty()) {
            throw new BadInputException("tolerance must be one number, or three for hand, flexion and rotation");
        }
        if (!control.setsPositions()) return TOLERANCE;
        notes.add("The controller sets positions, so the tolerances are 1.5 times as wide.");
        return Poses.of(joint -> WIDENING * TOLERANCE.position(joint));
    }

    private static List<Pose> grid(ControlRange control) {
        List<Pose> poses = new ArrayList<>();
        for (double hand : positions(control, Joint.HAND, 4)) {
            for (double flexion : positions(control, Joint.FLEXION, 5)) {
                for (double rotation : positions(control, Joint.ROTATION, 7)) {
                    poses.add(new Pose(hand, flexion, rotation));
                }
            }
        }
        return poses;
    }

    private static double[] positions(ControlRange control, Joint joint, int count) {
        if (!control.joints().contains(joint)) return new double[] {Pose.NEUTRAL.position(joint)};
        return IntStream.range(0, count)
                .mapToDouble(index -> control.span(joint).position(index, count))
                .toArray();
    }

    static void score(List<TacTrial> trials, List<Joint> joints, JsonObject json) {
        json.add("errorRate", Json.number(Mean.of(trials, TacTrial::errorRate)));
        json.add("pathEfficiency", Json.number(Mean.of(trials, TacTrial::pathEfficiency)));
        json.add("timeEfficiency", Json.number(Mean.of(trials, TacTrial::timeEfficiency)));
        json.add("overshoots", Json.number(Mean.of(trials, TacTrial::overshoots)));
        json.add("joints", Poses.byJoint(joints, joint -> score(trials, joint)));
    }

    private static JsonObject score(List<TacTrial> trials, Joint joint) {
        JsonObject json = new JsonObject();
        json.add("successRate", Json.number(Mean.share(trials, trial -> trial.succeeded(joint))));
        json.add("errorRate", Json.number(Mean.of(trials, trial -> trial.errorRate(joint))));
        json.add("pathEfficiency", Json.number(Mean.of(trials, trial -> trial.pathEfficiency(joint))));
        return json;
    }
}
