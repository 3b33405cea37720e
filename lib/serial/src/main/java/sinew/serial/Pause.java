package sinew.serial;

import java.io.IOException;

/** The short wait between two looks at a {@link Line}. It throws once the device has been closed. */
@FunctionalInterface
public interface Pause {
    void pause() throws IOException, InterruptedException;
}
