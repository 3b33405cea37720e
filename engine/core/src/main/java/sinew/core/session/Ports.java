package sinew.core.session;

import sinew.core.plugin.Stage;

/** Tells when a successor fails only because its predecessor still has the port. */
final class Ports {
    private static final String PORT = "port";

    private Ports() {}

    /** True if both have the same {@code port} setting, and the failure speaks of that port. */
    static boolean contested(Stage holder, Stage successor, RuntimeException failure) {
        if (holder.plugin().withdrawn() || successor.plugin().withdrawn()) return false;
        String port = holder.explicitSpec().settings().values().get(PORT);
        return port != null
                && port.equals(successor.explicitSpec().settings().values().get(PORT))
                && String.valueOf(failure.getMessage()).contains(port);
    }
}
