package sinew.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;

/** A serial port at 8N1, held exclusively. Its name may be a symbolic link, which is followed anew at each opening. */
public final class SerialLine implements Line {
    /** For USB devices, which ignore the rate. */
    public static final int USB_BAUD = 115_200;

    static final boolean WINDOWS = File.separatorChar == '\\';

    private final String name;
    private final int baud;
    private volatile @Nullable SerialPort port;
    private String openedAs = "";
    private boolean closed;

    private SerialLine(String name, int baud) {
        this.name = name;
        this.baud = baud;
    }

    /** Claims the port, or throws a {@link BadInputException} that says what to do. */
    public static SerialLine open(String name, int baud) {
        SerialLine line = new SerialLine(name, baud);
        try {
            line.connect();
        } catch (IOException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        return line;
    }

    /** A line that claims its port at the first {@link #connect}. */
    public static SerialLine unopened(String name, int baud) {
        return new SerialLine(name, baud);
    }

    /** True if both names lead to one port. */
    public static boolean samePort(String first, String second) {
        try {
            return first.equals(second) || locate(first).equals(locate(second));
        } catch (IOException e) {
            return false; // Opening the port will say what is wrong with it.
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public synchronized boolean connect() throws IOException {
        if (closed) throw new IOException(name + " is closed");
        SerialPort present = port;
        if (present != null && present.bytesAvailable() >= 0 && samePort(name, openedAs)) return false;
        disconnect();
        openedAs = locate(name);
        port = claim(openedAs);
        return true;
    }

    /** jSerialComm would try a missing path's last part under /dev, and so might open some other device. */
    private static String locate(String name) throws IOException {
        if (name.isBlank()) throw new IOException("the port has no name; `sinew devices` lists the ports");
        if (WINDOWS) return name;
        Path path = Path.of(name);
        if (!Files.exists(path) && !name.contains("/")) path = Path.of("/dev", name);
        if (!Files.exists(path)) throw new IOException(PortErrors.MISSING.explain(name));
        if (Files.isRegularFile(path) || Files.isDirectory(path)) {
            throw new IOException(PortErrors.NOT_A_PORT.explain(name));
        }
        return path.toRealPath().toString();
    }

    private SerialPort claim(String device) throws IOException {
        SerialPort claimed;
        try {
            claimed = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException(PortErrors.MISSING.explain(name), e);
        }
        claimed.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        // In the non-blocking mode, a write to a full buffer would spin.
        claimed.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 100, 100);
        if (claimed.openPort(0)) return claimed;
        throw new IOException(PortErrors.explain(name, claimed.getLastErrorCode(), WINDOWS));
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        SerialPort open = requireOpen();
        int count = open.bytesAvailable();
        if (count > 0) count = open.readBytes(buffer, Math.min(count, buffer.length));
        if (count < 0) throw vanished();
        return count;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (requireOpen().writeBytes(bytes, length, offset) != length) throw vanished();
    }

    private SerialPort requireOpen() throws IOException {
        SerialPort open = port;
        if (open == null) throw vanished();
        return open;
    }

    /** Closes at once, or Linux would give the returning device another name. */
    private IOException vanished() {
        disconnect();
        return new IOException("the port " + name + " has gone; check the cable");
    }

    @Override
    public synchronized void disconnect() {
        SerialPort open = port;
        port = null;
        if (open != null) open.closePort();
    }

    @Override
    public synchronized void close() {
        closed = true;
        disconnect();
    }
}
