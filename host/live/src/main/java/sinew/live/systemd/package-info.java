/** What a session tells systemd, when it runs as a service. */
@NullMarked
package sinew.live.systemd;

import org.jspecify.annotations.NullMarked;
