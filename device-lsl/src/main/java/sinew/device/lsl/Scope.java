package sinew.device.lsl;

import sinew.api.BadInputException;
import sinew.lsl.Network;

/** How far a stream is sought or offered. */
public enum Scope {
    MACHINE,
    LAB;

    static final String DESCRIPTION = "machine stays on this computer; lab opens it to the local network";
    static final String PORT_DESCRIPTION = "The MulticastPort of lsl_api.cfg, if the lab has changed it";
    static final String BASE_PORT_DESCRIPTION = "The BasePort of lsl_api.cfg, if the lab has changed it";
    static final String SESSION_DESCRIPTION = "The SessionID of lsl_api.cfg, if the lab has changed it";

    Network network(int port, int basePort, String session, String host) {
        return new Network(this == LAB, port, basePort, oneLine("session", session), host.strip());
    }

    /** A name travels as one line of a query. */
    static String oneLine(String key, String text) {
        if (text.isBlank() || text.length() > 200 || text.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(key + " must be one line of 1 to 200 characters");
        }
        return text;
    }
}
