package sinew.live;

import java.util.Locale;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import sinew.api.output.State;
import sinew.core.configuration.Revision;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Cause;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.loop.StepListener;
import sinew.core.session.Session;
import sinew.core.status.Status;

/** Logs a session's changes, holds and bundle events. It follows the steps on a thread of its own. */
final class SessionLog implements SessionListener, StepListener, SynchronousBundleListener {
    static final Logger LOG = LoggerFactory.getLogger("session");

    private static final Map<Integer, String> BUNDLE_EVENTS = Map.of(
            BundleEvent.INSTALLED, "installed",
            BundleEvent.STARTED, "started",
            BundleEvent.STOPPED, "stopped",
            BundleEvent.UPDATED, "updated",
            BundleEvent.UNINSTALLED, "uninstalled");

    private final Session session;
    private volatile int revision;
    private String state = "";
    private Cause cause = Cause.NONE;
    private boolean stepped;

    private SessionLog(Session session) {
        this.session = session;
    }

    /** Logs until the session ends. */
    static void follow(Session session, BundleContext context) {
        SessionLog log = new SessionLog(session);
        session.history().stream().reduce((earlier, later) -> later).ifPresent(latest -> {
            log.revised(latest);
            LOG.info(
                    "device {}, outputs {}, jars {}",
                    latest.configuration().device().spec(),
                    latest.configuration().outputs(),
                    latest.jars());
        });
        session.addListener(log);
        session.follow("the log", Follower.Pace.LOSSY, log);
        context.addBundleListener(log);
    }

    @Override
    public void revised(Revision next) {
        // A model that adapts is stored again under the same number.
        if (next.number() != revision) LOG.info("change {}: {}", next.number(), next.description());
        revision = next.number();
    }

    @Override
    public void accept(Step step) {
        stepped = true;
        String now = name(step.decision().state());
        if (now.equals(state) && step.cause() == cause) return;
        state = now;
        cause = step.cause();
        LOG.info(
                "{} from sample {}{}",
                now,
                step.decision().sample(),
                cause == Cause.NONE ? "" : " (" + name(cause) + ")");
    }

    /** A hold for want of samples has no step. */
    @Override
    public void idle() {
        if (!stepped) {
            Status status = session.status();
            if (status.state() == State.HOLD && !state.equals(name(State.HOLD))) {
                state = name(State.HOLD);
                LOG.info("hold after sample {}: {}", status.samples(), status.reason());
            }
        }
        stepped = false;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        String what = BUNDLE_EVENTS.get(event.getType());
        Bundle bundle = event.getBundle();
        if (what != null) LOG.info("bundle {} {} {}", bundle.getSymbolicName(), bundle.getVersion(), what);
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
