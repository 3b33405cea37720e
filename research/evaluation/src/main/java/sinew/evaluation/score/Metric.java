package sinew.evaluation.score;

import java.util.OptionalDouble;

/** A figure that sums up many decisions. */
public enum Metric {
    /** The mean recall over the true classes that are present. */
    BALANCED_ACCURACY("balancedAccuracy", "balanced accuracy"),
    ACCURACY("accuracy", "accuracy"),
    /** The share of wrong decisions among those that are not {@code rest}. */
    ACTIVE_ERROR("activeError", "active error"),
    /** Changes of decision within a repetition, as a share of all decisions. */
    INSTABILITY("instability", "instability"),
    REJECTION_RATE("rejectionRate", "rejected"),
    /** The mean over the targets that vary. */
    R2("r2", "R2"),
    /** Over all targets together, in their unit. */
    RMSE("rmse", "RMSE");

    private final String key;
    private final String title;

    Metric(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** Its name in JSON. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** Its title above a column, which shows a share in percent. */
    String heading() {
        return title + (isShare() ? " (%)" : "");
    }

    /** A share in percent, and NaN for none. */
    double shown(OptionalDouble value) {
        return (isShare() ? 100 : 1) * value.orElse(Double.NaN);
    }

    /** True if it runs from 0 to 1, and reads well in percent. */
    public boolean isShare() {
        return this != R2 && this != RMSE;
    }
}
