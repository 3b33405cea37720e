package sinew.controller.twosite;

import java.util.List;
import java.util.stream.IntStream;
import sinew.api.Axis;
import sinew.api.LimbMotion;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;

/** Finds the calibrated labels that stand for the movements of two-site control; {@link Prediction#NONE} if none does. */
final class Labels {
    private final int rest;

    /** By joint, then 0 for the negative direction and 1 for the positive. */
    private final int[][] moving;

    private final List<Axis> further;

    Labels(Calibration calibration) {
        int count = calibration.labels().size();
        rest = IntStream.range(0, count).filter(calibration::isRest).findFirst().orElse(Prediction.NONE);
        further = calibration.limb().further();
        moving = new int[calibration.limb().axes().size()][];
        for (Axis joint : calibration.limb().axes()) {
            moving[joint.index()] = IntStream.of(-1, 1)
                    .map(direction -> IntStream.range(0, count)
                            .filter(label -> movesOnly(calibration.limbMotion(label), joint, direction))
                            .findFirst()
                            .orElse(Prediction.NONE))
                    .toArray();
        }
    }

    private static boolean movesOnly(LimbMotion motion, Axis joint, int direction) {
        return motion.axes().size() == 1 && motion.direction(joint) == direction;
    }

    int rest() {
        return rest;
    }

    int moving(Axis joint, int direction) {
        return moving[joint.index()][direction > 0 ? 1 : 0];
    }

    /** The gesture that shows the opening site: {@code open}, or {@code extend}. */
    int opening() {
        return either(-1);
    }

    /** The gesture that shows the closing site: {@code close}, or {@code flex}. */
    int closing() {
        return either(1);
    }

    // Two opposite gestures tell the sites apart better than one of the hand and one of the wrist.
    private int either(int closing) {
        int ofHand = moving(Axis.HAND, closing);
        int ofWrist = moving(Axis.FLEXION, -closing);
        if (ofHand == Prediction.NONE && ofWrist == Prediction.NONE) {
            return further.stream()
                    .filter(this::hasBoth)
                    .findFirst()
                    .map(joint -> moving(joint, closing))
                    .orElse(Prediction.NONE);
        }
        boolean wristIsBetter = hasBoth(Axis.FLEXION) && !hasBoth(Axis.HAND);
        return wristIsBetter || ofHand == Prediction.NONE ? ofWrist : ofHand;
    }

    private boolean hasBoth(Axis joint) {
        return moving(joint, -1) != Prediction.NONE && moving(joint, 1) != Prediction.NONE;
    }
}
