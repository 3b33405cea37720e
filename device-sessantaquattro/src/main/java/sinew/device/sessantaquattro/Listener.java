package sinew.device.sessantaquattro;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/** The port that the amplifier dials. */
final class Listener implements Closeable {
    private final ServerSocket server = new ServerSocket();
    private final InetSocketAddress address;
    private final @Nullable InetAddress onlyFrom;

    Listener(InetSocketAddress address, @Nullable InetAddress onlyFrom) throws IOException {
        this.address = address;
        this.onlyFrom = onlyFrom;
        try {
            server.setReuseAddress(true);
            server.bind(address);
        } catch (IOException e) {
            server.close();
            throw new BadInputException(
                    "cannot listen on " + this + " (" + e.getMessage() + "); close the program that uses the port,"
                            + " or set another port, or set listen to an address of this computer",
                    e);
        }
    }

    /** The next call, or null if none comes in that time. A call from another amplifier is turned away. */
    @Nullable
    Socket answer(int millis) throws IOException {
        server.setSoTimeout(millis);
        try {
            Socket socket = server.accept();
            if (onlyFrom == null || onlyFrom.equals(socket.getInetAddress())) return socket;
            socket.close();
            return null;
        } catch (SocketTimeoutException e) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    @Override
    public String toString() {
        return address.getHostString() + " port " + address.getPort();
    }
}
