package sinew.live.commands;

import java.io.Closeable;
import java.io.IOException;

/** What an emulator plays, before it is paced. */
interface Signals extends Closeable {
    /** Prepares frames of that width and rate. */
    void start(int channels, double rate) throws IOException;

    /** Writes the next frame, in microvolts if it is a voltage, or returns false at the end. */
    boolean next(double[] frame) throws IOException;
}
