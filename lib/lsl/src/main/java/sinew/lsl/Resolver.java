package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Finds a stream by its name. */
public final class Resolver {
    private static final Duration WAVE = Duration.ofMillis(250);

    /** How many routers a query may cross: what liblsl allows in its usual scope, the site. */
    private static final int SITE_TTL = 24;

    private Resolver() {}

    /**
     * The first outlet of that name to answer, asking again and again for that long.
     *
     * @throws IOException if the only answers describe a stream that cannot be read
     */
    public static Optional<Inlet> find(Network network, String name, Duration patience)
            throws IOException, InterruptedException {
        long begun = System.nanoTime();
        Optional<InetAddress> host = network.hostAddress();
        boolean near = host.map(InetAddress::isLoopbackAddress).orElse(!network.lab());
        // On some systems, a socket for both kinds of address ignores the options of IPv4 multicast.
        try (DatagramSocket socket =
                DatagramChannel.open(StandardProtocolFamily.INET).socket()) {
            socket.bind(near ? Network.loopback(0) : new InetSocketAddress(0));
            String id = Integer.toString(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
            byte[] query =
                    Lines.of("LSL:shortinfo", Query.byName(network.session(), name), socket.getLocalPort() + " " + id);
            do {
                if (Thread.interrupted()) throw new InterruptedException();
                ask(network, host, socket, query);
                Optional<Inlet> found = listen(socket, id, name);
                if (found.isPresent()) return found;
            } while (System.nanoTime() - begun < patience.toNanos());
            return Optional.empty();
        } catch (ClosedChannelException e) {
            if (Thread.interrupted()) throw new InterruptedException();
            throw e;
        }
    }

    /** Sends one wave of queries. */
    static void ask(Network network, Optional<InetAddress> host, DatagramSocket socket, byte[] query)
            throws IOException {
        InetAddress computer = host.orElse(InetAddress.getLoopbackAddress());
        for (InetSocketAddress outlet : network.outletsOn(computer)) Datagrams.offer(socket, query, outlet);
        Datagrams.offer(socket, query, new InetSocketAddress(computer, network.discoveryPort()));
        if (network.lab() && host.isEmpty()) askEveryone(network.discoveryPort(), Adapter.all(), socket, query);
    }

    /** The system would use one adapter only, and an amplifier often has one to itself. */
    static void askEveryone(int port, List<Adapter> adapters, DatagramSocket socket, byte[] query) throws IOException {
        socket.setOption(StandardSocketOptions.SO_BROADCAST, true);
        socket.setOption(StandardSocketOptions.IP_MULTICAST_TTL, SITE_TTL);
        Datagrams.offer(socket, query, new InetSocketAddress("255.255.255.255", port));
        for (Adapter adapter : adapters) {
            adapter.broadcasts().forEach(all -> Datagrams.offer(socket, query, new InetSocketAddress(all, port)));
            try {
                socket.setOption(StandardSocketOptions.IP_MULTICAST_IF, adapter.device());
            } catch (IOException noMulticast) {
                continue;
            }
            for (String group : Network.MULTICAST_GROUPS) {
                Datagrams.offer(socket, query, new InetSocketAddress(group, port));
            }
        }
    }

    private static Optional<Inlet> listen(DatagramSocket socket, String id, String name) throws IOException {
        IOException unreadable = null;
        socket.setSoTimeout((int) WAVE.toMillis());
        for (long begun = System.nanoTime(); System.nanoTime() - begun < WAVE.toNanos(); ) {
            var packet = new DatagramPacket(new byte[Network.LARGEST_DATAGRAM], Network.LARGEST_DATAGRAM);
            try {
                socket.receive(packet);
            } catch (SocketTimeoutException e) {
                break;
            }
            String[] reply = new String(packet.getData(), 0, packet.getLength(), UTF_8).split("\r?\n", 2);
            if (reply.length < 2 || !reply[0].strip().equals(id)) continue;
            try {
                OutletInfo advert = InfoXml.read(reply[1]);
                if (advert.info().name().equals(name)) return Optional.of(new Inlet(advert, packet.getAddress()));
            } catch (IOException e) {
                unreadable = e;
            }
        }
        if (unreadable != null) throw unreadable;
        return Optional.empty();
    }
}
