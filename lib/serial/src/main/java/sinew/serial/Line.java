package sinew.serial;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One end of a serial cable that may be pulled out and put back. One thread uses it, and any thread may close it.
 *
 * <p>Reads never wait. A native read ignores interruption and times out only in tenths of a second, so polling is what
 * lets a driver give up its port at once, and serve two ports from one thread.
 */
public interface Line extends AutoCloseable {
    /** The port, as the user spelled it. */
    String name();

    /** Opens the line unless it is open and sound. True if it had to, so that nothing is known of the far end. */
    boolean connect() throws IOException;

    /** Takes the bytes that have arrived, and returns their number, which may be 0. */
    int read(byte[] buffer) throws IOException;

    void write(byte[] bytes, int offset, int length) throws IOException;

    default void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    /** Lets go of the port until the next {@link #connect}. */
    void disconnect();

    /** Lets go of the port for good, and ends a blocked write. */
    @Override
    void close();

    /** A stream that gathers bytes until it is flushed. */
    default OutputStream buffered() {
        return new BufferedOutputStream(new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                Line.this.write(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Line.this.write(bytes, offset, length);
            }
        });
    }

    /** An emulator's end: the port of that name if there is one, or else a new pseudo-terminal linked there. */
    static Line forEmulator(String name) throws IOException {
        return SerialLine.WINDOWS || Files.exists(Path.of(name))
                ? SerialLine.open(name, SerialLine.USB_BAUD)
                : PseudoTerminal.linkedAt(Path.of(name));
    }
}
