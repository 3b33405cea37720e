package sinew.recording;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;

/** Where a recording goes: one whole file, or pieces. The recording's thread calls all but {@link #sync} and {@link #close}. */
interface Destination extends Closeable {
    /** The file being written. */
    Path file();

    /** Ends the present file, if there is one, and begins the next. */
    OutputStream begin(Instant time) throws IOException;

    /** Told whenever the file has been written up to a whole chunk, with the seconds of signal that it has. */
    default void flushed(double seconds) throws IOException {}

    /** Told before a mark is written, that many seconds into the file. */
    default void marked(double seconds) throws IOException {}

    /** The share of its length that the file has reached. From 1 on, the next file is due. */
    default double fullness() {
        return 0;
    }

    default boolean inPieces() {
        return false;
    }

    /** Waits until the disk has what has been written. Safe on any thread. */
    void sync() throws IOException;
}
