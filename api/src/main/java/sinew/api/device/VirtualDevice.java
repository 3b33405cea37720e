package sinew.api.device;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.Pose;
import sinew.api.Positions;

/** A device that makes its samples on demand. Sinew paces it and keeps it in step with the loop, so nothing is lost. */
@ConsumerType
public non-sealed interface VirtualDevice extends Device {
    /** The {@link #speed} at which signal advances only while something waits for it, as fast as it can. */
    double MAX_SPEED = Double.POSITIVE_INFINITY;

    /** Seconds of signal in each second of wall time. */
    double speed();

    /** Writes the next frame, or returns false at the end. */
    boolean next(double[] frame) throws IOException;

    /** True if signal is missing just before the frame just written, as in a file with a gap. */
    default boolean followsGap() {
        return false;
    }

    /** Writes a sample of that auxiliary stream, and returns true, if one goes with the frame just made. */
    default boolean nextAuxiliary(int stream, double[] values) {
        return false;
    }

    /** True if {@link #next} never returns false, so that nobody should wait for the end. */
    default boolean endless() {
        return false;
    }

    /** Shows where the prosthesis is, after each step, on the thread that calls {@link #next}. */
    default void see(Pose pose) {}

    /** The same with every joint. */
    default void see(Positions joints) {
        see(joints.pose());
    }
}
