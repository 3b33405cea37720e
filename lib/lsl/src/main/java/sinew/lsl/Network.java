package sinew.lsl;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where streams are sought and offered.
 *
 * @param lab false to stay on this computer's loopback interface
 * @param discoveryPort the port that all outlets share; each also takes one of the 32 ports after it
 */
public record Network(boolean lab, int discoveryPort, String session) {
    public static final int USUAL_PORT = 16571;
    public static final String USUAL_SESSION = "default";

    static final List<String> MULTICAST_GROUPS = List.of("224.0.0.1", "224.0.0.183", "239.255.172.215");
    static final int LARGEST_DATAGRAM = 65_507;

    private static final int OUTLET_PORTS = 32;

    /** Opens a socket on an address. */
    interface Binder<T> {
        T bind(InetSocketAddress address) throws IOException;
    }

    InetSocketAddress local(int port) {
        return lab ? new InetSocketAddress(port) : loopback(port);
    }

    private static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    <T> T bindFirstFree(Binder<T> binder) throws IOException {
        for (int i = 1; ; i++) {
            try {
                return binder.bind(local(discoveryPort + i));
            } catch (BindException e) {
                if (i < OUTLET_PORTS) continue;
                throw new BindException("the ports " + (discoveryPort + 1) + " to " + (discoveryPort + i)
                        + " are all in use; close some LSL outlets");
            }
        }
    }

    /** A datagram to the shared port reaches only one of this computer's outlets; these reach each of them. */
    List<InetSocketAddress> localOutlets() {
        return IntStream.rangeClosed(1, OUTLET_PORTS)
                .mapToObj(i -> loopback(discoveryPort + i))
                .toList();
    }

    List<InetSocketAddress> queryTargets() {
        List<InetSocketAddress> targets = new ArrayList<>(localOutlets());
        targets.add(loopback(discoveryPort));
        if (lab) {
            targets.add(new InetSocketAddress("255.255.255.255", discoveryPort));
            MULTICAST_GROUPS.forEach(group -> targets.add(new InetSocketAddress(group, discoveryPort)));
        }
        return targets;
    }

    boolean reaches(InetAddress address) {
        return lab || address.isLoopbackAddress();
    }
}
