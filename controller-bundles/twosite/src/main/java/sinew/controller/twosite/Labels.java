package sinew.controller.twosite;

import java.util.Arrays;
import java.util.stream.IntStream;
import sinew.api.Joint;
import sinew.api.Motion;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;

/** Finds the calibrated labels that stand for the movements of two-site control; {@link Prediction#NONE} if none does. */
final class Labels {
    private final int rest;

    /** By joint, then 0 for the negative direction and 1 for the positive. */
    private final int[][] moving = new int[Joint.values().length][];

    Labels(Calibration calibration) {
        int count = calibration.labels().size();
        rest = IntStream.range(0, count).filter(calibration::isRest).findFirst().orElse(Prediction.NONE);
        for (Joint joint : Joint.values()) {
            moving[joint.ordinal()] = IntStream.of(-1, 1)
                    .map(direction -> IntStream.range(0, count)
                            .filter(label -> movesOnly(calibration.motion(label), joint, direction))
                            .findFirst()
                            .orElse(Prediction.NONE))
                    .toArray();
        }
    }

    private static boolean movesOnly(Motion motion, Joint joint, int direction) {
        return Arrays.stream(Joint.values())
                .allMatch(each -> motion.direction(each) == (each == joint ? direction : 0));
    }

    int rest() {
        return rest;
    }

    int moving(Joint joint, int direction) {
        return moving[joint.ordinal()][direction > 0 ? 1 : 0];
    }

    /** The gesture that shows the opening site: {@code open}, or {@code extend}. */
    int opening() {
        return either(moving(Joint.HAND, -1), moving(Joint.FLEXION, 1));
    }

    /** The gesture that shows the closing site: {@code close}, or {@code flex}. */
    int closing() {
        return either(moving(Joint.HAND, 1), moving(Joint.FLEXION, -1));
    }

    // Two opposite gestures tell the sites apart better than one of the hand and one of the wrist.
    private int either(int ofHand, int ofWrist) {
        boolean wristIsBetter = hasBoth(Joint.FLEXION) && !hasBoth(Joint.HAND);
        return wristIsBetter || ofHand == Prediction.NONE ? ofWrist : ofHand;
    }

    private boolean hasBoth(Joint joint) {
        return moving(joint, -1) != Prediction.NONE && moving(joint, 1) != Prediction.NONE;
    }
}
