package sinew.device.sessantaquattro;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.device.Electrodes;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;
import sinew.emulation.FaultyWire;

/**
 * Plays the amplifier: dials until it is answered, and streams whatever the command word asks for. It plays the
 * channels as they are in every mode, and hangs up on queries, other gains and the test, impedance and accelerometer
 * modes.
 */
final class SessantaquattroEmulator implements Emulator {
    private static final int REDIAL_MILLIS = 100;
    private static final int CONNECT_MILLIS = 2000;

    private final InetSocketAddress computer;
    private final Model model;
    private volatile @Nullable Socket socket;
    private volatile boolean closed;
    private int counter;

    SessantaquattroEmulator(InetSocketAddress computer, Model model) {
        this.computer = computer;
        this.model = model;
    }

    @Override
    public void play(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException {
        var wire = new FaultyWire(faults, log);
        log.accept("dialling " + computer.getHostString() + " port " + computer.getPort());
        while (true) {
            boolean answered = false;
            try (var dialled = new Socket()) {
                socket = dialled;
                if (closed) return;
                dialled.connect(computer, CONNECT_MILLIS);
                answered = true;
                if (!serve(dialled, electrodes, wire, log)) return;
            } catch (SocketException | SocketTimeoutException | EOFException e) {
                if (answered && !closed) log.accept("the computer hung up; dialling again");
            }
            Thread.sleep(REDIAL_MILLIS);
        }
    }

    /** Returns false when the signal has ended. */
    private boolean serve(Socket dialled, Electrodes electrodes, FaultyWire wire, Consumer<String> log)
            throws IOException, InterruptedException {
        dialled.setTcpNoDelay(true);
        var in = new DataInputStream(dialled.getInputStream());
        int word = in.readUnsignedShort();
        Optional<Command> started = Command.started(word);
        if (started.isEmpty()) {
            log.accept(String.format(Locale.ROOT, "the command %04X starts no stream of EMG; hanging up", word));
            return true;
        }
        Command command = started.get();
        log.accept("streaming " + command.channels() + " channels at " + command.rate() + " Hz");
        electrodes.start(command.channels(), command.rate());
        var encoder = new FrameEncoder(command, model);
        OutputStream out = new BufferedOutputStream(dialled.getOutputStream());
        double[] frame = new double[command.channels()];
        while (!closed && electrodes.next(frame)) {
            wire.advance(1.0 / command.rate());
            byte[] bytes = encoder.encode(frame, ++counter);
            if (wire.linkDown()) {
                out.close();
                return sitOut(electrodes, wire, command);
            }
            wire.send(bytes, bytes.length, out);
            if (!electrodes.caughtUp()) continue;
            out.flush();
            if (in.available() >= 2 && Command.stops(in.readUnsignedShort())) {
                log.accept("stopped by the computer; dialling again");
                return true;
            }
        }
        out.flush();
        return false;
    }

    /** Lets the signal go by while the link is down. Returns false if it ends meanwhile. */
    private boolean sitOut(Electrodes electrodes, FaultyWire wire, Command command)
            throws IOException, InterruptedException {
        double[] frame = new double[command.channels()];
        while (wire.linkDown()) {
            if (closed || !electrodes.next(frame)) return false;
            wire.advance(1.0 / command.rate());
            counter++;
        }
        return true;
    }

    @Override
    public void close() {
        closed = true;
        Socket open = socket;
        try {
            if (open != null) open.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
