package sinew.api.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import sinew.api.Limb;
import sinew.api.LimbMotion;
import sinew.api.Motion;
import sinew.api.Window;

/** What a controller may know of the wearer. Read it while the controller is made, and do not keep it. */
@ProviderType
public interface Calibration {
    /** The model's classes or continuous targets, in the order of its scores. */
    List<String> labels();

    /** True if the learner's scores are degrees of activation, and not a classifier's. */
    boolean regression();

    /** What the label is mapped to, or what its name means; otherwise {@link Motion#NONE}. */
    Motion motion(int label);

    /** True if the label is named or mapped {@code rest}. */
    boolean isRest(int label);

    /** The factor on this label's speed or activation; 1 unless the user set it. */
    double gain(int label);

    /** Visits the filtered windows of the label, from the latest session that has it. */
    void forEachWindow(int label, Consumer<Window> visitor);

    /** The prosthesis that the controller will move. */
    default Limb limb() {
        return Limb.DEFAULT;
    }

    /** Like {@link #motion}, for every joint of the {@link #limb}. */
    default LimbMotion limbMotion(int label) {
        return LimbMotion.of(motion(label));
    }

    /** The joint whose position this continuous target is, if it is named after one or mapped to one. */
    default Optional<JointTarget> jointTarget(int label) {
        return Optional.empty();
    }
}
