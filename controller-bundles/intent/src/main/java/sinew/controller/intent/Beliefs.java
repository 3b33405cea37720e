package sinew.controller.intent;

import java.util.Arrays;
import java.util.stream.IntStream;
import sinew.api.Setup;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;

/**
 * The probability of each label, given every window so far: a hidden Markov filter. Beside the labels it has a state for
 * doing something else, which leads to a gesture only by way of rest.
 */
final class Beliefs {
    // How often a wearer is expected to go from one state to another, per second.
    private static final double REST_TO_GESTURE = 0.06;
    private static final double REST_TO_OTHER = 0.02;
    private static final double GESTURE_TO_REST = 0.6;
    private static final double GESTURE_TO_GESTURE = 0.002;
    private static final double GESTURE_TO_OTHER = 0.2;
    private static final double OTHER_TO_REST = 1;

    /** Added to every share of the scores, so that no single window settles anything, however sure the learner is. */
    private static final double DOUBT = 0.01;

    /** Windows overlap, so one counts in full only if it brings this much new signal. */
    private static final double FULL_WINDOW_SECONDS = 0.05;

    /** From the least caution to the most, a gesture becomes e to this power less likely to start... */
    private static final double CAUTION_ON_STARTS = 9;

    /** ...and the learner's "none of these" e to this power weightier. */
    private static final double CAUTION_ON_NONE = 2;

    /** One who has lately been doing something else is likely to go on: "none of these" gains up to e to this power. */
    private static final double BUSY = 1;

    private static final double BUSY_SECONDS = 2;

    private final int labels;
    private final int other;
    private final int firstRest;
    private final boolean activations;
    private final double[][] transitions;
    private final double weight;
    private final double noneBias;
    private final double forgetting;
    private final double[] belief;
    private final double[] shares;
    private final double[] next;
    private double busy;

    /** The last state but one is a rest without a label, which is all the rest that some calibrations have. */
    Beliefs(Setup setup, Calibration calibration, double caution) {
        labels = calibration.labels().size();
        other = labels + 1;
        firstRest = IntStream.range(0, labels)
                .filter(calibration::isRest)
                .findFirst()
                .orElse(labels);
        activations = calibration.regression() && firstRest == labels;
        double seconds =
                Math.min(setup.stepSeconds(), setup.window() / setup.signal().rate());
        weight = seconds / FULL_WINDOW_SECONDS;
        noneBias = CAUTION_ON_NONE * (caution - 0.5);
        forgetting = Math.min(1, setup.stepSeconds() / BUSY_SECONDS);
        belief = new double[other + 1];
        shares = new double[other + 1];
        next = new double[other + 1];
        transitions = new double[other + 1][];
        double eagerness = StrictMath.exp(CAUTION_ON_STARTS * (0.5 - caution));
        Arrays.setAll(transitions, from -> transitionsFrom(from, calibration, eagerness, setup.stepSeconds()));
        reset();
    }

    private double[] transitionsFrom(int from, Calibration calibration, double eagerness, double seconds) {
        boolean fromGesture = from < labels && !calibration.isRest(from);
        double[] odds = new double[other + 1];
        for (int to = 0; to < labels; to++) {
            if (calibration.isRest(to)) odds[to] = from == other ? OTHER_TO_REST : GESTURE_TO_REST;
            else if (from != other) odds[to] = eagerness * (fromGesture ? GESTURE_TO_GESTURE : REST_TO_GESTURE);
        }
        odds[firstRest] = from == other ? OTHER_TO_REST : GESTURE_TO_REST;
        odds[other] = fromGesture ? GESTURE_TO_OTHER : REST_TO_OTHER;
        odds[from] = 1 / seconds;
        double total = Arrays.stream(odds).sum();
        return Arrays.stream(odds).map(each -> each / total).toArray();
    }

    void reset() {
        Arrays.fill(belief, 0);
        belief[firstRest] = 1;
        busy = 0;
    }

    void update(Prediction prediction) {
        share(prediction);
        double total = 0;
        for (int to = 0; to <= other; to++) {
            double expected = 0;
            for (int from = 0; from <= other; from++) expected += belief[from] * transitions[from][to];
            next[to] = expected * Math.pow(shares[to] + DOUBT, weight);
            total += next[to];
        }
        for (int state = 0; state <= other; state++) belief[state] = next[state] / total;
        busy += forgetting * (belief[other] - busy);
    }

    /**
     * A window without a decision or a positive score is rest or something else. A regression with no label for rest says
     * how active each gesture is, and what they leave of 1 is rest.
     */
    private void share(Prediction prediction) {
        double positive = 0;
        for (int label = 0; label < labels; label++) positive += Math.max(0, prediction.score(label));
        boolean scored = prediction.label() != Prediction.NONE && positive > 0;
        double none = scored ? prediction.noneOfThese() : 1;
        double whole = activations ? Math.max(1, positive) : positive;
        for (int label = 0; label < labels; label++) {
            shares[label] = scored ? (1 - none) * Math.max(0, prediction.score(label)) / whole : 0;
        }
        shares[labels] = scored ? (1 - none) * (1 - positive / whole) : 1;
        shares[other] = none * Math.exp(noneBias + BUSY * busy);
    }

    /** What the last window said for the label against its strongest rival, as log-odds. */
    double evidenceFor(int label) {
        double rival = 0;
        for (int state = 0; state <= other; state++) {
            if (state != label) rival = Math.max(rival, shares[state]);
        }
        return weight * Math.log((shares[label] + DOUBT) / (rival + DOUBT));
    }

    double of(int label) {
        return belief[label];
    }

    /** The label that is likelier than not, or {@link Prediction#NONE}. */
    int likely() {
        for (int label = 0; label < labels; label++) {
            if (belief[label] > 0.5) return label;
        }
        return Prediction.NONE;
    }
}
