package sinew.lsl;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A way to other computers, and the addresses that reach all of them. */
record Adapter(NetworkInterface device, List<InetAddress> broadcasts) {
    /** Those that are up and speak IPv4 just now: a cable may be plugged in while a stream is sought. */
    static List<Adapter> all() throws SocketException {
        List<Adapter> adapters = new ArrayList<>();
        for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            List<InterfaceAddress> addresses = device.getInterfaceAddresses().stream()
                    .filter(own -> own.getAddress() instanceof Inet4Address)
                    .toList();
            if (addresses.isEmpty() || device.isLoopback() || !device.isUp()) continue;
            List<InetAddress> broadcasts = addresses.stream()
                    .map(InterfaceAddress::getBroadcast)
                    .filter(Objects::nonNull)
                    .filter(broadcast -> !broadcast.isAnyLocalAddress())
                    .toList();
            adapters.add(new Adapter(device, broadcasts));
        }
        return adapters;
    }
}
