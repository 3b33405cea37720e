package sinew.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Where queries go and which ports are taken. No socket is bound here, and nothing is sent. */
class DiscoveryTest {
    private static final byte[] QUERY = {1};

    @AutoClose
    private final NotingSocket socket = new NotingSocket();

    DiscoveryTest() throws SocketException {}

    private static class NotingSocket extends DatagramSocket {
        final List<String> notes = new ArrayList<>();
        int refusals;

        NotingSocket() throws SocketException {
            super((SocketAddress) null);
        }

        @Override
        public void send(DatagramPacket packet) {
            notes.add(packet.getAddress().getHostAddress() + ":" + packet.getPort());
        }

        @Override
        public <T> DatagramSocket setOption(SocketOption<T> option, T value) throws IOException {
            if (option == StandardSocketOptions.IP_MULTICAST_IF && refusals-- > 0) throw new SocketException();
            notes.add(value instanceof NetworkInterface ? option.name() : option.name() + "=" + value);
            return this;
        }
    }

    private static Adapter adapter(String broadcast) throws IOException {
        NetworkInterface any = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress());
        return new Adapter(any, List.of(InetAddress.getByName(broadcast)));
    }

    @Test
    void theLabIsAskedThroughEveryAdapterThoughOneHasNoMulticast() throws IOException {
        socket.refusals = 1;
        List<Adapter> adapters = List.of(adapter("192.0.2.255"), adapter("198.51.100.255"), adapter("203.0.113.255"));
        Resolver.askEveryone(7, adapters, socket, QUERY);
        assertThat(String.join(" ", socket.notes))
                .isEqualTo("SO_BROADCAST=true IP_MULTICAST_TTL=24 255.255.255.255:7 192.0.2.255:7"
                        + " 198.51.100.255:7 IP_MULTICAST_IF 224.0.0.1:7 224.0.0.183:7 239.255.172.215:7"
                        + " 203.0.113.255:7 IP_MULTICAST_IF 224.0.0.1:7 224.0.0.183:7 239.255.172.215:7");
    }

    @Test
    void onlyTheScopeOfTheLabLeavesThisComputer() throws IOException {
        Resolver.ask(new Network(false, 20_000, 16_572, "default", ""), Optional.empty(), socket, QUERY);
        assertThat(socket.notes)
                .allMatch(note -> note.startsWith("127.0.0.1:"))
                .contains("127.0.0.1:20000", "127.0.0.1:16572", "127.0.0.1:16603")
                .doesNotContain("127.0.0.1:16604");
        Resolver.ask(Network.usual(true), Optional.empty(), socket, QUERY);
        assertThat(socket.notes).contains("255.255.255.255:16571");
    }

    @Test
    void aNamedHostAloneIsAskedOnEveryPortOfItsOutlets() throws IOException {
        var network = new Network(true, 16_571, 16_572, "default", "192.0.2.7");
        Resolver.ask(network, network.hostAddress(), socket, QUERY);
        assertThat(socket.notes)
                .hasSize(33)
                .allMatch(note -> note.startsWith("192.0.2.7:"))
                .contains("192.0.2.7:16571", "192.0.2.7:16603");
        assertThatThrownBy(new Network(false, 1, 2, "default", "::1")::hostAddress)
                .hasMessageContaining("no IPv4 address");
    }

    @Test
    void aPortThatAnotherProgramHoldsForAllAddressesIsLeftToIt() throws IOException {
        List<InetSocketAddress> held = new ArrayList<>();
        Network.Binder<Closeable> windows = address -> {
            if (address.getAddress().isAnyLocalAddress() && address.getPort() > 16_601) throw new BindException();
            held.add(address);
            return () -> held.remove(address);
        };
        Network.usual(false).bindFree(windows, true);
        assertThat(held).containsExactly(new InetSocketAddress(InetAddress.getLoopbackAddress(), 16_601));
    }
}
