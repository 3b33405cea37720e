package sinew.assessment.experiment;

import com.google.gson.JsonObject;
import java.util.Set;
import sinew.api.Settings;

/**
 * What the participant is shown, or asked.
 *
 * @param details further fields of the view
 */
record Screen(Kind kind, String text, JsonObject details) {
    enum Kind {
        INSTRUCT,
        READY,
        OPTIONAL,
        FORM,
        TROUBLE,
        FAREWELL,
        WORKING,
        CALIBRATE,
        PRACTISE,
        TEST,
        BREAK,
        FINISHED
    }

    static final Screen WORKING = new Screen(Kind.WORKING, "One moment, please.");

    private static final Set<Kind> ASKING =
            Set.of(Kind.INSTRUCT, Kind.READY, Kind.OPTIONAL, Kind.FORM, Kind.TROUBLE, Kind.FAREWELL);

    Screen(Kind kind, String text) {
        this(kind, text, new JsonObject());
    }

    boolean asks() {
        return ASKING.contains(kind);
    }

    Screen withSecondsLeft(double seconds) {
        JsonObject left = new JsonObject();
        left.addProperty("secondsLeft", (int) Math.ceil(seconds));
        return new Screen(kind, text, left);
    }

    JsonObject toJson() {
        JsonObject json = details.deepCopy();
        json.addProperty("kind", Settings.spelling(kind));
        json.addProperty("text", text);
        return json;
    }
}
