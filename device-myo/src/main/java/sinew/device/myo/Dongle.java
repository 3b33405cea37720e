package sinew.device.myo;

import java.io.IOException;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sinew.serial.Deadline;
import sinew.serial.FirstBytes;
import sinew.serial.Line;
import sinew.serial.Pause;

/** One BLED112 on its port: keeps one command in flight, and hands each event to the connection that it names. */
final class Dongle {
    private static final int RESPONSE_MILLIS = 1000;
    private static final int GREETINGS = 3;
    private static final int SEARCH_MILLIS = 3000;
    private static final int FURTHER_SEARCH_MILLIS = 300;
    private static final int MOST_SEEN = 64;
    private static final int NONE = -1;

    private final Line line;
    private final Pause pump;
    private final BgapiDecoder decoder = new BgapiDecoder(new Events());
    private final FirstBytes firstBytes = new FirstBytes();
    private final byte[] buffer = new byte[4096];
    private final SortedSet<Address> seen = new TreeSet<>();

    /** By slot, for every value that the byte can take. */
    private final @Nullable Connection[] connections = new Connection[256];

    private @Nullable Connection wanted;
    private boolean ready;
    private boolean searching;
    private int longestWait = Integer.MAX_VALUE;
    private int inFlight = NONE;
    private int result;

    /** The pump pauses and then polls every dongle, so that one armband streams on while the other is set up. */
    Dongle(Line line, Pause pump) {
        this.line = line;
        this.pump = pump;
    }

    String port() {
        return line.name();
    }

    /** Opens the port if need be. A dongle that stayed there keeps its connections. */
    void open() throws IOException {
        try {
            if (line.connect()) forget();
        } catch (IOException e) {
            forget();
            throw e;
        }
    }

    /** Ends a search, and in a dongle that is new to us, whatever connections the last program left. */
    void cleanUp() throws IOException, InterruptedException {
        if (ready) {
            endSearch();
            return;
        }
        greet();
        for (int slot = 0; slot < Bgapi.SLOTS; slot++) {
            Connection stale = new Connection(this, new Address(0));
            attach(stale, slot);
            disconnect(stale);
        }
        ready = true;
    }

    /** Tries more than once, as the first command may be taken for the rest of one that was cut short. */
    private void greet() throws IOException, InterruptedException {
        firstBytes.clear();
        for (int attempt = 0; attempt < GREETINGS; attempt++) {
            if (send(Bgapi.endProcedure())) return;
        }
        throw new IOException(firstBytes.explain(
                port(),
                "a Myo's BLED112 dongle",
                "run `sinew devices` to check the port, or plug the dongle in again"));
    }

    /** The armbands in range, in order of address, once there are enough of them or time is up. */
    SortedSet<Address> scan(Predicate<SortedSet<Address>> enough) throws IOException, InterruptedException {
        seen.clear();
        searching = true;
        require(Bgapi.discover(), "scan");
        if (await(() -> enough.test(seen), SEARCH_MILLIS)) await(() -> false, FURTHER_SEARCH_MILLIS);
        endSearch();
        return new TreeSet<>(seen);
    }

    /** Returns a connection that is not open if the armband did not answer in time. */
    Connection connect(Address address) throws IOException, InterruptedException {
        Connection connection = new Connection(this, address);
        wanted = connection;
        searching = true;
        require(Bgapi.connect(address), "connect");
        await(() -> !searching, SEARCH_MILLIS);
        endSearch();
        return connection;
    }

    private void endSearch() throws IOException, InterruptedException {
        if (searching) command(Bgapi.endProcedure());
        searching = false;
    }

    void disconnect(Connection connection) throws IOException, InterruptedException {
        if (!connection.isOpen()) return;
        if (command(Bgapi.disconnect(connection.slot())) == Bgapi.OK) {
            await(() -> !connection.isOpen(), RESPONSE_MILLIS);
        }
        detach(connection.slot(), Bgapi.CLOSED_LOCALLY);
    }

    /** Shortens every wait from now on, for closing. */
    void hurry(int millis) {
        longestWait = millis;
    }

    /** Leaves the dongle idle. */
    void release() throws IOException, InterruptedException {
        if (!ready) return;
        endSearch();
        for (Connection connection : connections) {
            if (connection != null) disconnect(connection);
        }
    }

    private void require(byte[] command, String purpose) throws IOException, InterruptedException {
        int code = command(command);
        if (code == Bgapi.OK) return;
        forget();
        throw new IOException("the dongle on %s would not %s (error %04X); if this goes on, plug it in again"
                .formatted(port(), purpose, code));
    }

    /** Sends a command, and returns the result in its response. */
    int command(byte[] command) throws IOException, InterruptedException {
        if (send(command)) return result;
        forget();
        throw new IOException("the dongle on " + port() + " has stopped answering; plug it in again");
    }

    /** Sends a command whose response nobody waits for. One that never came must not keep the next from going out. */
    void post(byte[] command) throws IOException {
        inFlight = Bgapi.message(command, 0);
        line.write(command);
    }

    private boolean send(byte[] command) throws IOException, InterruptedException {
        await(() -> inFlight == NONE, RESPONSE_MILLIS); // Closing may have cut the last wait short.
        inFlight = Bgapi.message(command, 0);
        line.write(command);
        boolean answered = await(() -> inFlight == NONE, RESPONSE_MILLIS);
        inFlight = NONE;
        return answered;
    }

    boolean await(BooleanSupplier condition, int millis) throws IOException, InterruptedException {
        Deadline deadline = Deadline.in(Math.min(millis, longestWait));
        while (!condition.getAsBoolean()) {
            if (deadline.passed()) return false;
            pump.pause();
        }
        return true;
    }

    void poll() throws IOException {
        int count = line.read(buffer);
        firstBytes.add(buffer, count);
        decoder.accept(buffer, 0, count);
    }

    private void forget() {
        ready = false;
        searching = false;
        wanted = null;
        inFlight = NONE;
        decoder.reset();
        for (int slot = 0; slot < connections.length; slot++) detach(slot, Bgapi.CLOSED_LOCALLY);
    }

    private void attach(Connection connection, int slot) {
        detach(slot, Bgapi.CLOSED_LOCALLY);
        connections[slot] = connection;
        connection.opened(slot);
    }

    private void detach(int slot, int reason) {
        Connection connection = connections[slot];
        connections[slot] = null;
        if (connection != null) connection.closed(reason);
    }

    private final class Events implements BgapiDecoder.Listener {
        @Override
        public void response(int command, int code) {
            if (command != inFlight) return;
            inFlight = NONE;
            result = code;
        }

        @Override
        public void myoSeen(Address address) {
            if (seen.size() < MOST_SEEN) seen.add(address);
        }

        @Override
        public void connected(int slot, Address address) {
            if (wanted == null || !wanted.address().equals(address)) return;
            attach(wanted, slot);
            wanted = null;
            searching = false;
        }

        @Override
        public void disconnected(int slot, int reason) {
            detach(slot, reason);
        }

        @Override
        public void completed(int slot, int code, int handle) {
            Connection connection = connections[slot];
            if (connection != null) connection.completed(code, handle);
        }

        @Override
        public void value(int slot, int handle, byte[] bytes, int start, int length) {
            Connection connection = connections[slot];
            if (connection != null) connection.value(handle, bytes, start, length);
        }
    }
}
