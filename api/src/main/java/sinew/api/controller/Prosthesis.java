package sinew.api.controller;

import org.osgi.annotation.versioning.ProviderType;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Touch;

/** The joints as a controller sees them. Sinew applies the wearer's range and speed limits to whatever is asked. */
@ProviderType
public interface Prosthesis {
    /** Where the joint was when this step began. */
    double position(Joint joint);

    /** Asks for a position. A joint that is not asked stays where it is. */
    void moveTo(Joint joint, double position);

    /** All the joints and grips. It is the {@linkplain Calibration#limb calibration's}. */
    default Limb limb() {
        return Limb.DEFAULT;
    }

    /** Where any joint of the {@link #limb} was when this step began. */
    default double position(Axis axis) {
        return position(axis.joint());
    }

    /** Asks for a position of any joint of the {@link #limb}. */
    default void moveTo(Axis axis, double position) {
        moveTo(axis.joint(), position);
    }

    /** What the hand's touch sensors last read. */
    default Touch touch() {
        return Touch.NONE;
    }

    String grip();

    /** Selects one of the {@linkplain Limb#grips grips}. */
    void selectGrip(String grip);

    /**
     * Reports the label acted on after rejection and voting, or {@link Prediction#NONE}, and its speed from 0 to 1.
     * Outputs and assessments use them. Unless this is called they are the prediction's label, and 1.
     */
    void report(int label, double speed);

    /**
     * Reports how many ranges a second the reported label asks for, gain included. Sinew measures the speed of a joint
     * that can move, and uses this where it cannot: at an end stop, and for a label that is mapped to no joint. Unless
     * this is called, it takes the speed from 0 to 1.
     */
    default void reportRangesPerSecond(double rangesPerSecond) {}
}
