package sinew.lsl;

import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** The sending end of a stream. It never waits for an inlet. */
public final class Outlet implements Closeable {
    private static final int MOST_CLIENTS = 32;
    private static final Duration FAREWELL = Duration.ofSeconds(1);

    private final ServerSocket server;
    private final Responder responder;
    private final OutletInfo advert;
    private final Threads threads = new Threads();
    private final List<Client> clients = new CopyOnWriteArrayList<>();

    private Outlet(Network network, StreamInfo info) throws IOException {
        server = network.bindFree(address -> new ServerSocket(address.getPort(), 0, address.getAddress()));
        try {
            responder = new Responder(network);
        } catch (IOException e) {
            server.close();
            throw e;
        }
        String uid = UUID.randomUUID().toString();
        // An inlet reconnects to whatever has the same source id, so no two outlets may share one.
        String source = info.sourceId() + "@" + HostName.OWN + ":" + server.getLocalPort();
        var own = new StreamInfo(info.name(), info.type(), info.format(), info.rate(), source, info.channels());
        advert = new OutletInfo(own, uid, network.session(), Clock.now(), server.getLocalPort(), responder.port());
    }

    /** Offers the stream until it is closed. */
    public static Outlet open(Network network, StreamInfo info) throws IOException {
        var outlet = new Outlet(network, info);
        outlet.responder.start(outlet.advert, outlet.threads);
        outlet.threads.start(outlet::acceptClients);
        return outlet;
    }

    private void acceptClients() {
        while (!server.isClosed()) {
            try {
                admit(server.accept());
            } catch (IOException e) {
                // The server was closed, which ends the loop, or one caller gave up.
            }
        }
    }

    private synchronized void admit(Socket socket) throws IOException {
        if (server.isClosed() || clients.size() >= MOST_CLIENTS) {
            socket.close();
            return;
        }
        var client = new Client(socket, advert);
        clients.add(client);
        threads.start(() -> {
            try {
                client.serve();
            } finally {
                clients.remove(client);
            }
        });
    }

    public boolean hasSubscribers() {
        return clients.stream().anyMatch(Client::isSubscribed);
    }

    /** Sends bytes made by {@link Samples} to every inlet. The array must not change afterwards. */
    public void push(byte[] samples) throws IOException {
        for (Client client : clients) client.push(samples);
    }

    /** Gives the inlets a moment to take what is waiting, then hangs up. */
    @Override
    public void close() throws IOException {
        responder.close();
        synchronized (this) {
            server.close();
        }
        clients.forEach(Client::finish);
        threads.join(FAREWELL);
        for (Client client : clients) client.abort();
        threads.join(FAREWELL);
    }
}
