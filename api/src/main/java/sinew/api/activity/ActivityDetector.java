package sinew.api.activity;

import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.PlainData;
import sinew.api.feature.Feature;

/**
 * Tells contraction from rest before the learner is asked, by its own measures of a window. An inactive window is
 * decided as rest, and the inactive windows of other gestures are left out of training.
 */
@ConsumerType
public interface ActivityDetector extends Feature {
    /** Learns from the measures of every calibration window, without labels. It runs off the loop. */
    PlainData fit(double[][] measures);

    /** A test that is true for the measures of an active window. The test runs on the loop. */
    Predicate<double[]> gate(PlainData fitted);
}
