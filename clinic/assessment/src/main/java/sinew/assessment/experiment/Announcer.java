package sinew.assessment.experiment;

import com.google.gson.JsonObject;

/** Tells whoever runs an experiment how it goes. It is called on the experiment's thread. */
public interface Announcer {
    /** A new screen, as {@link sinew.assessment.Experiment#status} gives it. */
    void screen(JsonObject status);

    /** A prompt of a calibration. */
    void gesture(String text);

    /** A new phase of a round, as {@link sinew.assessment.Assessments#live} gives it. */
    void trial(JsonObject view);

    void result(JsonObject result);
}
