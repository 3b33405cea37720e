package sinew.assessment.trial;

import java.util.List;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;

/** Where each joint is to be brought and kept, within its tolerance. */
public record Target(Positions pose, Positions tolerance) {
    public Limb limb() {
        return pose.limb();
    }

    /** The joints whose way counts: all but fingers that may be anywhere, which go with the hand. */
    List<Axis> travellers() {
        return limb().axes().stream()
                .filter(joint -> tolerance.position(joint) < Poses.IGNORED
                        || !limb().fingers().contains(joint))
                .toList();
    }
}
