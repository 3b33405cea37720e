package sinew.device.sessantaquattro;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.TimeUnit;

/** One connection from the amplifier. */
final class Connection {
    static final int READ_MILLIS = 100;

    private static final long GOODBYE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Socket socket;
    private final Command command;

    Connection(Socket socket, Command command) {
        this.socket = socket;
        this.command = command;
    }

    synchronized void start() throws IOException {
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(READ_MILLIS);
        socket.getOutputStream().write(command.start());
    }

    /** The number of bytes read, which is 0 after {@link #READ_MILLIS} of silence. */
    int read(byte[] bytes) throws IOException {
        try {
            int length = socket.getInputStream().read(bytes);
            if (length < 0) throw new EOFException("it hung up");
            return length;
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    /** Stops the amplifier and closes the connection. It may come twice, on any thread. */
    synchronized void hangUp() {
        try (socket) {
            socket.setSoTimeout(READ_MILLIS);
            socket.getOutputStream().write(command.stop());
            // Closing with samples unread would reset the connection, and the stop could be lost with it.
            InputStream in = socket.getInputStream();
            byte[] unwanted = new byte[8192];
            long begun = System.nanoTime();
            while (System.nanoTime() - begun < GOODBYE_NANOS) {
                if (in.read(unwanted) < 0) return;
            }
        } catch (IOException gone) {
            // The amplifier stops by itself when its link is gone.
        }
    }
}
