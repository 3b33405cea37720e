package sinew.lsl;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where streams are sought and offered.
 *
 * @param lab false to stay on this computer's loopback interface
 * @param discoveryPort the port that all outlets share
 * @param basePort the first of 32 ports, of which each outlet takes one
 * @param host the one computer that is asked for streams; empty to ask as far as {@code lab} says
 */
public record Network(boolean lab, int discoveryPort, int basePort, String session, String host) {
    public static final int USUAL_PORT = 16571;
    public static final int USUAL_BASE_PORT = 16572;
    public static final String USUAL_SESSION = "default";

    static final List<String> MULTICAST_GROUPS = List.of("224.0.0.1", "224.0.0.183", "239.255.172.215");
    static final int LARGEST_DATAGRAM = 65_507;

    private static final int OUTLET_PORTS = 32;

    /** Windows and macOS give 127.0.0.1 a port that another program holds for all addresses, and its callers too. */
    private static final boolean LOOPBACK_OVERRIDES_WILDCARD =
            !System.getProperty("os.name", "").equals("Linux");

    /** Opens a socket on an address. */
    interface Binder<T extends Closeable> {
        T bind(InetSocketAddress address) throws IOException;
    }

    /** As liblsl is set up when there is no {@code lsl_api.cfg}. */
    public static Network usual(boolean lab) {
        return new Network(lab, USUAL_PORT, USUAL_BASE_PORT, USUAL_SESSION, "");
    }

    InetSocketAddress local(int port) {
        return lab ? new InetSocketAddress(port) : loopback(port);
    }

    static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    <T extends Closeable> T bindFree(Binder<T> binder) throws IOException {
        return bindFree(binder, LOOPBACK_OVERRIDES_WILDCARD);
    }

    /** Counts down, since liblsl counts up: an outlet of its that starts later then takes another port too. */
    <T extends Closeable> T bindFree(Binder<T> binder, boolean loopbackOverridesWildcard) throws IOException {
        int last = basePort + OUTLET_PORTS - 1;
        for (int port = last; port >= basePort; port--) {
            try {
                if (!lab && loopbackOverridesWildcard)
                    binder.bind(new InetSocketAddress(port)).close();
                return binder.bind(local(port));
            } catch (BindException taken) {
                // The next is tried.
            }
        }
        throw new BindException("the ports " + basePort + " to " + last + " are all in use; close some LSL outlets");
    }

    /**
     * A datagram to the shared port reaches only one of a computer's outlets; these reach each of them. The ports after the
     * shared one are where Sinew 0.1.0 has its outlets.
     */
    List<InetSocketAddress> outletsOn(InetAddress computer) {
        return IntStream.of(basePort, discoveryPort + 1)
                .flatMap(first -> IntStream.range(first, first + OUTLET_PORTS))
                .distinct()
                .filter(port -> port != discoveryPort)
                .mapToObj(port -> new InetSocketAddress(computer, port))
                .toList();
    }

    Optional<InetAddress> hostAddress() throws IOException {
        if (host.isEmpty()) return Optional.empty();
        try {
            for (InetAddress address : InetAddress.getAllByName(host)) {
                if (address instanceof Inet4Address) return Optional.of(address);
            }
        } catch (UnknownHostException e) {
            throw new IOException("the host '" + host + "' is unknown; give its name or address", e);
        }
        throw new IOException("the host '" + host + "' has no IPv4 address");
    }

    boolean reaches(InetAddress address) {
        return lab || address.isLoopbackAddress();
    }
}
