package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Finds a stream by its name. */
public final class Resolver {
    private static final Duration WAVE = Duration.ofMillis(250);

    private Resolver() {}

    /**
     * The first outlet of that name to answer, asking again and again for that long.
     *
     * @throws IOException if the only answers describe a stream that cannot be read
     */
    public static Optional<Inlet> find(Network network, String name, Duration patience)
            throws IOException, InterruptedException {
        long begun = System.nanoTime();
        try (var socket = new DatagramSocket(network.local(0))) {
            String id = Integer.toString(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
            byte[] query =
                    Lines.of("LSL:shortinfo", Query.byName(network.session(), name), socket.getLocalPort() + " " + id);
            do {
                if (Thread.interrupted()) throw new InterruptedException();
                for (InetSocketAddress target : network.queryTargets()) Datagrams.offer(socket, query, target);
                Optional<Inlet> found = listen(socket, id, name);
                if (found.isPresent()) return found;
            } while (System.nanoTime() - begun < patience.toNanos());
            return Optional.empty();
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
