package sinew.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sinew.api.device.Port;

/** The serial ports of this computer. */
public final class Ports {
    private Ports() {}

    /** All of them, with those of that USB vendor and product marked as likely. */
    public static List<Port> list(int vendor, int product) {
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new Port(
                        SerialLine.WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
                        port.getPortDescription(),
                        port.getVendorID() == vendor && port.getProductID() == product))
                .sorted(Comparator.comparing(Port::name))
                .toList();
    }
}
