package sinew.live;

import java.io.IOException;
import java.util.OptionalInt;
import sinew.core.session.Session;

/** The service that runs the experiment of {@code run --protocol}. */
public interface Protocols {
    /** Why the hand is still from the session's start, and whenever the experiment asks for no movement. */
    String PAUSE = "the experiment lets it move only in a practice or a test";

    /** A protocol that has been read. */
    interface Starter {
        /**
         * Checks it against the session, which has started paused, and goes on from where the participant left off.
         *
         * @param number the participant's, if the user has chosen it
         * @param rehearsal true if nobody can follow or answer, so that it runs by itself and then ends the session
         */
        void start(Host host, Session session, OptionalInt number, boolean rehearsal)
                throws IOException, InterruptedException;
    }

    /** Reads a file, or a protocol that comes with Sinew. It refuses one with mistakes, and lists them all. */
    Starter read(String nameOrFile) throws IOException;
}
