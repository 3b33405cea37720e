package sinew.controller.gesture;

import java.util.stream.IntStream;
import sinew.api.Window;
import sinew.api.controller.Calibration;

/** How fast a decided gesture moves, as a multiple of the controller's speed. Rest gives 0. */
@FunctionalInterface
interface Speed {
    double of(int label, Window window);

    /** Each gesture at its gain, whatever the effort. */
    static Speed constant(Calibration calibration) {
        double[] gains = IntStream.range(0, calibration.labels().size())
                .mapToDouble(label -> calibration.isRest(label) ? 0 : calibration.gain(label))
                .toArray();
        return (label, window) -> gains[label];
    }
}
