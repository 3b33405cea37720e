package sinew.controller.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.LimbMotion;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;
import sinew.api.controller.Prosthesis;

/** A regression's outputs, read as the activation of each direction of each joint. */
final class Actions {
    private final LimbMotion[] motions;
    private final double[] gains;
    private final boolean[] rests;
    private final double deadBand;

    /** Refuses a classifier, in the name of the controller {@code id}. */
    Actions(String id, Calibration calibration, double deadBand) {
        if (!calibration.regression()) {
            throw new BadInputException(
                    "the controller " + id + " needs a regression, and this learner is a classifier:"
                            + " use the learner ridge with it, or the controller gesture");
        }
        int labels = calibration.labels().size();
        motions = IntStream.range(0, labels).mapToObj(calibration::limbMotion).toArray(LimbMotion[]::new);
        gains = IntStream.range(0, labels).mapToDouble(calibration::gain).toArray();
        rests = new boolean[labels];
        for (int label = 0; label < labels; label++) rests[label] = calibration.isRest(label);
        this.deadBand = deadBand;
    }

    /** True if a calibrated label moves the joint in that direction, -1 or 1. */
    boolean has(Axis joint, int direction) {
        return Arrays.stream(motions).anyMatch(motion -> motion.direction(joint) == direction);
    }

    /** From 0 to 1. Labels that share an action, such as {@code close} and {@code close+pronate}, add up. */
    double activation(Prediction prediction, Axis joint, int direction) {
        double sum = 0;
        for (int label = 0; label < motions.length; label++) {
            if (motions[label].direction(joint) == direction) sum += output(prediction, label);
        }
        return pastDeadBand(Math.min(1, sum));
    }

    /** The positive direction's activation less the negative one's. */
    double balance(Prediction prediction, Axis joint) {
        return activation(prediction, joint, 1) - activation(prediction, joint, -1);
    }

    /** How hard the winning label drives its joints, from 0 to 1; or would, if it has none. */
    double drive(Prediction prediction) {
        int label = prediction.label();
        if (label == Prediction.NONE || rests[label]) return 0;
        LimbMotion motion = motions[label];
        if (!motion.moves()) return pastDeadBand(output(prediction, label));
        double drive = 0;
        for (int i = 0; i < motion.axes().size(); i++) {
            Axis joint = motion.axes().get(i);
            drive = Math.max(drive, motion.direction(joint) * balance(prediction, joint));
        }
        return drive;
    }

    /** The grip of the winning label; empty if it has none. */
    String grip(Prediction prediction) {
        return prediction.label() == Prediction.NONE ? "" : motions[prediction.label()].grip();
    }

    void report(Prediction prediction, Prosthesis prosthesis) {
        int label = prediction.label();
        boolean moves = label != Prediction.NONE && motions[label].moves();
        prosthesis.report(label, moves ? pastDeadBand(output(prediction, label)) : 0);
    }

    private double output(Prediction prediction, int label) {
        return Math.max(0, Math.min(1, gains[label] * prediction.score(label)));
    }

    private double pastDeadBand(double activation) {
        return Math.max(0, (activation - deadBand) / (1 - deadBand));
    }
}
