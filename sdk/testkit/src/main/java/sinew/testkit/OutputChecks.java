package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.Pose;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.api.output.State;

record OutputChecks(OutputFactory factory, Opening opening, Suite suite) {
    private static final List<String> LABELS = List.of("rest", "01", "a \"label\", <with>\n=everything: ü");

    /** An output may refuse to begin a file twice, so only the first check creates it. */
    void addAll() {
        suite.add("takes decisions in every state, and closes twice", this::works);
        suite.add("can be reopened", this::reopens);
    }

    private void works() throws Exception {
        Output output = opening.open(() -> factory.create(opening.settings()));
        try (output) {
            feed(output);
        }
        Verdict.within("the second close", output::close);
    }

    private void reopens() throws Exception {
        opening.open(() -> factory.reopen(opening.settings())).close();
        try (Output output = factory.reopen(opening.settings())) {
            feed(output);
        }
    }

    private static void feed(Output output) {
        try {
            LatestPosition hand = new LatestPosition();
            output.reportTo(hand);
            output.held(inactive(0, State.HOLD, List.of(), Pose.NEUTRAL));
            output.idle();
            Pose pose = output.readBack().orElseGet(hand::pose);
            for (Joint joint : Joint.values()) {
                require(pose.position(joint) >= 0 && pose.position(joint) <= 1, "it reads back " + pose);
            }
            output.send(inactive(200, State.UNCALIBRATED, List.of(), pose));
            // As in a session, a hand that has not said where it is gets nothing to carry out.
            for (int label = 0; label < LABELS.size() && hand.reachable; label++)
                output.send(active(250 + 50L * label, label, pose));
            output.idle();
            output.send(inactive(400, State.HOLD, LABELS, pose));
            output.idle();
        } catch (IOException e) {
            throw Verdict.skipped("what it sends to seems absent: " + e.getMessage());
        }
    }

    private static final class LatestPosition implements Feedback {
        private final Map<Joint, Double> positions = new EnumMap<>(Joint.class);
        private boolean reachable = true;

        Pose pose() {
            return new Pose(position(Joint.HAND), position(Joint.FLEXION), position(Joint.ROTATION));
        }

        private double position(Joint joint) {
            return positions.getOrDefault(joint, Pose.NEUTRAL.position(joint));
        }

        @Override
        public void unreachable(String reason) {
            reachable = false;
        }

        @Override
        public void found(Map<Joint, Double> measured) {
            reachable = true;
            positions.putAll(measured);
        }

        @Override
        public void stopped(Joint joint, double position) {
            positions.put(joint, position);
        }

        @Override
        public void trouble(Optional<String> description) {}
    }

    private static Decision active(long sample, int label, Pose pose) {
        double[] scores = new double[LABELS.size()];
        scores[label] = 1;
        return new Decision(
                sample, State.ACTIVE, LABELS.get(label), 1, "test", pose, Motion.POWER_GRIP, LABELS, scores, label, 0);
    }

    private static Decision inactive(long sample, State state, List<String> labels, Pose pose) {
        return new Decision(sample, state, "", 0, "test", pose, Motion.POWER_GRIP, labels, new double[0], -1, 0);
    }
}
