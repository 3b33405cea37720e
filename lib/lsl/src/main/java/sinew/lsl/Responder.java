package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.NetworkInterface;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An outlet's UDP side: it answers queries and time probes. */
final class Responder implements Closeable {
    private static final Pattern QUERY = Pattern.compile("LSL:shortinfo\r?\n([^\r\n]*)\r?\n(\\d{1,5}) +(\\S+)\\s*");
    private static final Pattern PROBE = Pattern.compile("LSL:timedata\r?\n(\\S+) +(\\S+)\\s*");
    private static final int LONGEST_REQUEST = 2048;

    private final Network network;
    private final DatagramSocket own;
    private final MulticastSocket shared = new MulticastSocket(null);

    Responder(Network network) throws IOException {
        this.network = network;
        try {
            shared.bind(network.local(network.discoveryPort()));
            if (network.lab()) NetworkInterface.networkInterfaces().forEach(this::joinGroups);
            own = network.bindFree(DatagramSocket::new);
        } catch (IOException e) {
            shared.close();
            throw e;
        }
    }

    private void joinGroups(NetworkInterface adapter) {
        for (String group : Network.MULTICAST_GROUPS) {
            try {
                shared.joinGroup(new InetSocketAddress(group, 0), adapter);
            } catch (IOException noMulticast) {
                // Such an adapter still hears broadcasts.
            }
        }
    }

    int port() {
        return own.getLocalPort();
    }

    void start(OutletInfo advert, Threads threads) {
        threads.start(() -> serve(own, advert, false));
        threads.start(() -> serve(shared, advert, true));
    }

    private void serve(DatagramSocket socket, OutletInfo advert, boolean passOn) {
        String brief = InfoXml.write(advert, false);
        String full = InfoXml.write(advert, true);
        while (!socket.isClosed()) {
            try {
                var packet = new DatagramPacket(new byte[LONGEST_REQUEST], LONGEST_REQUEST);
                socket.receive(packet);
                double arrived = Clock.now();
                if (!network.reaches(packet.getAddress())) continue;
                String request = new String(packet.getData(), 0, packet.getLength(), UTF_8);
                Matcher query = QUERY.matcher(request);
                Matcher probe = PROBE.matcher(request);
                if (query.matches()) {
                    if (Query.matches(query.group(1), full)) answer(query, packet, brief);
                    if (passOn && packet.getAddress().isLoopbackAddress()) passOn(packet);
                } else if (probe.matches()) {
                    String times = String.format(
                            Locale.ROOT, " %s %s %.9f %.9f", probe.group(1), probe.group(2), arrived, Clock.now());
                    Datagrams.offer(own, times.getBytes(UTF_8), packet.getSocketAddress());
                }
            } catch (IOException e) {
                // The socket was closed, which ends the loop, or one datagram was lost.
            }
        }
    }

    private void answer(Matcher query, DatagramPacket packet, String xml) {
        int port = Integer.parseInt(query.group(2));
        if (port < 1 || port > 65_535) return;
        byte[] reply = (query.group(3) + "\r\n" + xml).getBytes(UTF_8);
        Datagrams.offer(own, reply, new InetSocketAddress(packet.getAddress(), port));
    }

    /** A query sent to this computer's shared port reaches one outlet only, which must not hide the others. */
    private void passOn(DatagramPacket packet) {
        byte[] query = Arrays.copyOf(packet.getData(), packet.getLength());
        for (InetSocketAddress outlet : network.outletsOn(InetAddress.getLoopbackAddress())) {
            if (outlet.getPort() != port()) Datagrams.offer(own, query, outlet);
        }
    }

    @Override
    public void close() {
        shared.close();
        own.close();
    }
}
