package sinew.console.query;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import sinew.api.device.Cue;
import sinew.core.configuration.Revision;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.session.Notices.Notice;
import sinew.core.session.Session;
import sinew.core.status.StatusJson;

/** The shell's status, and what else a page needs several times a second. */
public final class LiveStatusJson {
    private LiveStatusJson() {}

    public static JsonObject of(Session session) {
        List<Revision> history = session.history();
        JsonObject json = StatusJson.of(session.status());
        json.addProperty("held", session.isHeld());
        json.addProperty("revision", history.get(history.size() - 1).number());
        json.addProperty("cue", session.signal().cue() instanceof Cue.Gesture gesture ? gesture.label() : null);
        json.addProperty("stageFailed", stageFailed(session));
        json.add("quality", quality(session));
        List<Notice> notices = session.notices().recent();
        if (!notices.isEmpty()) json.add("notice", notice(notices.get(notices.size() - 1)));
        return json;
    }

    /** While this lasts, {@code undo} returns to the last pipeline that worked. */
    private static boolean stageFailed(Session session) {
        return session.latestStep()
                .map(Step::cause)
                .filter(cause -> cause == Cause.FAULT || cause == Cause.ABSENT)
                .isPresent();
    }

    private static JsonArray quality(Session session) {
        JsonArray json = new JsonArray();
        for (double quality : session.electrodeQuality()) json.add(Math.round(quality * 100) / 100.0);
        return json;
    }

    private static JsonObject notice(Notice notice) {
        JsonObject json = new JsonObject();
        json.addProperty("time", notice.time().toString());
        json.addProperty("text", notice.text());
        return json;
    }
}
