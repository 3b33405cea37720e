package sinew.console.action;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.device.Cue;
import sinew.console.http.Body;
import sinew.console.http.Refusal;
import sinew.core.calibration.Adjustments.Limit;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Revision;
import sinew.core.session.Session;

/** Holding the hand, fitting its control to the wearer, and going back. */
public record ControlActions(Session session, Tasks tasks) {
    public Map<String, Action> all() {
        return Map.of(
                "hold", body -> session.setHeld(true),
                "resume", this::resume,
                "cue", this::cue,
                "map", body -> session.apply(Changes.map(body.text("label"), body.text("motion"), session.labels())),
                "gain", body -> session.apply(Changes.gain(body.text("label"), body.number("gain"), session.labels())),
                "limit", this::limit,
                "undo", this::undo,
                "revert", this::revert);
    }

    /** With no hold to end, resuming ends the wait for the wearer to relax, which a second Resume must not do. */
    private void resume(Body body) {
        if (session.isHeld() || !body.flag("onlyIfHeld")) session.setHeld(false);
    }

    private synchronized void undo(Body body) throws InterruptedException {
        requireRevision(body);
        session.undo();
    }

    private synchronized void revert(Body body) throws InterruptedException {
        requireRevision(body);
        session.revert(body.whole("number"));
    }

    /** A page says which revision it was showing, so that it takes back only the change that it named. */
    private void requireRevision(Body body) {
        List<Revision> history = session.history();
        if (body.has("revision")
                && body.whole("revision") != history.get(history.size() - 1).number()) {
            throw Refusal.unmet("revision", "another change came first, so nothing was taken back: look again");
        }
    }

    /** In a round, another cue would be recorded under the wrong label. */
    private void cue(Body body) {
        tasks.requireIdle();
        session.signal().cue(new Cue.Gesture(body.text("label")));
    }

    private void limit(Body body) throws InterruptedException {
        Limb limb = session.configuration().pipeline().prosthesis();
        Axis joint = limb.axis(body.text("joint"))
                .orElseThrow(() -> Refusal.at(
                        "joint",
                        "joint must be one of "
                                + limb.axes().stream().map(Axis::id).collect(Collectors.joining(", "))));
        Limit present = session.configuration().adjustments().limit(joint);
        Limit limit = new Limit(
                body.number("min", present.min()),
                body.number("max", present.max()),
                body.number("speed", present.speed()));
        session.apply(Changes.limit(joint, limit));
    }
}
