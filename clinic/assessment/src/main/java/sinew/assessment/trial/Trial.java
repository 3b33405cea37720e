package sinew.assessment.trial;

import com.google.gson.JsonObject;

/** A task that is scored. A score that is not available is NaN here, and null in JSON. */
public interface Trial extends Task {
    boolean succeeded();

    /** In seconds; available only for a success. */
    double completionTime();

    /** Adds what was asked, and the scores of its own kind. */
    void describe(JsonObject json);
}
