package sinew.device.virtual;

import java.util.List;
import sinew.api.Axis;
import sinew.api.Positions;

/** Where the wearer is asked to bring each joint, and how near is near enough. */
record Goal(Positions pose, Positions tolerance) {
    List<Axis> joints() {
        return pose.limb().axes();
    }
}
