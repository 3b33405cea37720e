package sinew.core.session;

import java.io.IOException;

/** Prompts a wearer whose device cannot buzz. */
@FunctionalInterface
public interface Loudspeaker {
    /** Returns when a short tone has been played. */
    void beep() throws IOException;
}
