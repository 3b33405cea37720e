package sinew.core.loop;

import sinew.core.control.Cause;

/** Why the joints may not move. */
public record Hold(Cause cause, String reason) {}
