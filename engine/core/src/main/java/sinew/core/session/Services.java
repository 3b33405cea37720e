package sinew.core.session;

import java.time.Duration;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.plugin.Catalog;
import sinew.core.swap.Swaps;
import sinew.core.thread.Scheduler;

/**
 * What a session needs from its surroundings.
 *
 * @param fitLimit how long a plug-in may take to start or to fit
 * @param recentSessions how many earlier sessions keep their raw calibration, beside the first
 * @param warnings takes lines for the user, on any thread but the loop's
 */
public record Services(
        Catalog catalog,
        Bundles bundles,
        JarStore jars,
        Scheduler scheduler,
        Duration fitLimit,
        int recentSessions,
        Notices warnings) {
    public static final Duration USUAL_FIT_LIMIT = Swaps.USUAL_FIT_LIMIT;
    public static final int USUAL_RECENT_SESSIONS = 7;
}
