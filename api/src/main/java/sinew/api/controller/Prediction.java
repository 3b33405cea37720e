package sinew.api.controller;

import org.osgi.annotation.versioning.ProviderType;

/** What the model made of one window. Labels are indices into {@link Calibration#labels}. */
@ProviderType
public interface Prediction {
    /** No label: rest, where the calibration has no class for it, or a rejected decision. */
    int NONE = -1;

    /** The winning label, or {@link #NONE}. */
    int label();

    /** From 0 to 1. */
    double confidence();

    /** The model's own score, which is not clipped. */
    double score(int label);
}
