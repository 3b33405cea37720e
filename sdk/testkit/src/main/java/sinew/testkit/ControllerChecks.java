package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.controller.Controller;
import sinew.api.controller.ControllerFactory;
import sinew.api.controller.Prediction;
import sinew.testkit.LoopChecks.Stepper;

record ControllerChecks(ControllerFactory factory, Suite suite) {
    private static final List<String> LABELS =
            List.of("rest", "close", "open", "flex", "extend", "pronate", "supinate", "pinch", "unmapped");
    private static final int HELD_STEPS = 40;
    private static final Joint[] JOINTS = Joint.values();

    private record Case(Setup setup, boolean regression) {
        FakeCalibration calibration(List<String> labels) {
            return regression
                    ? FakeCalibration.ofRegressor(setup, labels)
                    : FakeCalibration.ofClassifier(setup, labels);
        }

        @Override
        public String toString() {
            return (regression ? "a regressor, " : "a classifier, ") + setup.signal();
        }
    }

    void addAll() {
        add("asks only for finite positions, known grips and speeds from 0 to 1", this::staysValid);
        add("is still at rest", this::stillAtRest);
        add("leaves the window unchanged", this::leavesWindow);
        add("forgets votes and ramps when it is reset", this::forgets);
        add("works while labels are missing", this::acceptsFewerLabels);
        suite.add("moves a joint for some gesture", this::moves);
        LoopChecks.addAll(suite, check -> {
            Case first = cases().get(0);
            check.run(() -> stepper(first));
        });
    }

    private void add(String name, Action.On<Case> body) {
        suite.add(name, () -> cases().forEach(each -> Verdict.within(each, () -> body.run(each))));
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (Setup setup : suite.setups()) cases.addAll(List.of(new Case(setup, false), new Case(setup, true)));
        return Suite.accepted(cases, this::create);
    }

    private Controller create(Case each) {
        return factory.create(each.setup(), each.calibration(LABELS));
    }

    private Stepper stepper(Case each) {
        Controller controller = create(each);
        FakeCalibration calibration = each.calibration(LABELS);
        Window[] windows = IntStream.range(0, 4).mapToObj(calibration::window).toArray(Window[]::new);
        Prediction[] predictions =
                IntStream.range(0, 4).mapToObj(calibration::prediction).toArray(Prediction[]::new);
        FakeProsthesis hand = new FakeProsthesis();
        double[] state = new double[JOINTS.length + 2];
        return input -> {
            int label = input * windows.length / LoopChecks.INPUTS;
            hand.step(controller, predictions[label], windows[label]);
            for (Joint joint : JOINTS) state[joint.ordinal()] = hand.position(joint);
            state[JOINTS.length] = hand.reportedLabel();
            state[JOINTS.length + 1] = hand.reportedSpeed();
            return state;
        };
    }

    /** The poses while one label is held. */
    private static List<Pose> hold(Controller controller, FakeCalibration calibration, int label, FakeProsthesis hand) {
        return hold(controller, calibration.prediction(label), calibration.window(label), calibration, hand);
    }

    private static List<Pose> hold(
            Controller controller,
            Prediction prediction,
            Window window,
            FakeCalibration calibration,
            FakeProsthesis hand) {
        List<Pose> poses = new ArrayList<>();
        for (int i = 0; i < HELD_STEPS; i++) {
            hand.step(controller, prediction, window);
            int reported = hand.reportedLabel();
            require(
                    reported >= Prediction.NONE
                            && reported < calibration.labels().size(),
                    "it reported the label " + reported + ", which does not exist");
            poses.add(hand.pose());
        }
        return poses;
    }

    private void staysValid(Case each) {
        Controller controller = create(each);
        FakeCalibration calibration = each.calibration(LABELS);
        FakeProsthesis hand = new FakeProsthesis();
        for (int label = Prediction.NONE; label < LABELS.size(); label++) hold(controller, calibration, label, hand);
        Inputs.awkward(each.setup())
                .forEach((name, input) -> Verdict.within(
                        name, () -> hold(controller, calibration.prediction(1), Window.of(input), calibration, hand)));
        Prediction unknown = FakePrediction.of(new double[LABELS.size()]).withNoneOfThese(1);
        Verdict.within("none of the labels", () -> hold(controller, unknown, calibration.window(1), calibration, hand));
        for (double score : new double[] {0, 1e9, -1e9}) {
            double[] scores = new double[LABELS.size()];
            Arrays.fill(scores, 1, 4, score);
            Verdict.within(
                    "scores of " + score,
                    () -> hold(controller, FakePrediction.of(scores), calibration.window(1), calibration, hand));
        }
    }

    /** A controller of positions may first go to a resting pose of its own, but never by closing the hand. */
    private void stillAtRest(Case each) {
        for (int label : new int[] {LABELS.indexOf("rest"), Prediction.NONE}) {
            List<Pose> poses = hold(create(each), each.calibration(LABELS), label, new FakeProsthesis());
            Pose settled = poses.get(HELD_STEPS / 2);
            Pose last = poses.get(HELD_STEPS - 1);
            for (Joint joint : JOINTS) {
                double crept = Math.abs(last.position(joint) - settled.position(joint));
                require(crept < 0.005, "relaxed muscles keep moving the joint " + joint);
            }
            require(last.hand() < 0.1, "relaxed muscles close an open hand");
        }
    }

    private void leavesWindow(Case each) {
        double[][] input = Inputs.ordinary(each.setup(), 1);
        Window window = Window.of(input);
        new FakeProsthesis().step(create(each), each.calibration(LABELS).prediction(1), window);
        Inputs.requireUnchanged(window, input);
    }

    private void forgets(Case each) {
        FakeCalibration calibration = each.calibration(LABELS);
        int flex = LABELS.indexOf("flex");
        List<List<Pose>> after = new ArrayList<>();
        for (String past : List.of("rest", "close")) {
            Controller controller = create(each);
            hold(controller, calibration, LABELS.indexOf(past), new FakeProsthesis());
            controller.reset();
            after.add(hold(controller, calibration, flex, new FakeProsthesis()));
        }
        require(after.get(0).equals(after.get(1)), "what came before a hold still moves the joints after it");
    }

    private void acceptsFewerLabels(Case each) {
        factory.create(each.setup(), each.calibration(List.of()));
        for (String list : List.of("rest,close", "close,open", "rest,flex", "7,12")) {
            FakeCalibration calibration = each.calibration(List.of(list.split(",", -1)));
            Verdict.within("the labels " + list, () -> {
                Controller controller = createOrWarn(each, calibration);
                FakeProsthesis hand = new FakeProsthesis();
                for (int label = Prediction.NONE; label < 2; label++) hold(controller, calibration, label, hand);
            });
        }
    }

    private Controller createOrWarn(Case each, FakeCalibration calibration) {
        try {
            return factory.create(each.setup(), calibration);
        } catch (BadInputException e) {
            throw Verdict.warned("gestures are calibrated one at a time, but it refuses " + calibration.labels() + ": "
                    + e.getMessage());
        }
    }

    private void moves() {
        for (Case each : cases()) {
            for (int label = 1; label < LABELS.size(); label++) {
                List<Pose> poses = hold(create(each), each.calibration(LABELS), label, new FakeProsthesis());
                if (!poses.stream().allMatch(Pose.NEUTRAL::equals)) return;
            }
        }
        throw Verdict.warned("no gesture that was held for " + HELD_STEPS + " steps moved anything");
    }
}
