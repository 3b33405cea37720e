package sinew.device.sessantaquattro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sinew.api.AuxiliaryStream;
import sinew.api.Signal;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;

/** The driver: answers the amplifier's call, starts it, and feeds its bytes to the parser. */
final class Sessantaquattro implements LiveDevice {
    /** An amplifier that lost power or Wi-Fi dials again while its old connection still seems open. */
    private static final int SILENT_MILLIS_BEFORE_REDIAL = 500;

    private static final int SILENT_MILLIS_BEFORE_HANGING_UP = 30_000;

    private final Listener listener;
    private final Command command;
    private final Model model;
    private final byte[] bytes = new byte[8192];
    private volatile @Nullable Connection call;
    private volatile @Nullable Connection redial;
    private volatile boolean closed;

    /** Why the last call's bytes made no sense. It stays the reason shown until a call delivers. */
    private @Nullable String diagnosis;

    Sessantaquattro(Listener listener, Command command, Model model) {
        this.listener = listener;
        this.command = command;
        this.model = model;
    }

    @Override
    public Signal signal() {
        return Signal.of(command.channels(), command.rate(), Signal.MICROVOLTS);
    }

    @Override
    public List<AuxiliaryStream> auxiliaryStreams() {
        return new Accessories(command, model).streams();
    }

    @Override
    public void stream(SampleSink sink) throws IOException, InterruptedException {
        if (command.rate() == 4000 && command.inputs() == 64) {
            sink.warn(
                    "the vendor asks for fewer than 64 inputs at 4000 Hz; if samples are lost, lower channels or rate");
        }
        sink.waiting(diagnosis != null ? diagnosis : "waiting for the amplifier to dial " + listener);
        var parser = new FrameParser(command, model, sink);
        try {
            Connection answered = answer();
            if (answered != null) converse(answered, parser, sink);
        } catch (ProtocolException e) {
            String message = String.valueOf(e.getMessage());
            if (!message.equals(diagnosis)) sink.warn(message);
            diagnosis = message;
            throw e;
        } catch (IOException e) {
            if (!closed) throw new IOException("the link to the amplifier ended: " + e.getMessage(), e);
        }
    }

    private @Nullable Connection answer() throws IOException, InterruptedException {
        Connection answered = redial;
        while (answered == null && isOpen()) answered = nextCall(Connection.READ_MILLIS);
        call = answered;
        redial = null;
        return answered;
    }

    private @Nullable Connection nextCall(int millis) throws IOException {
        Socket socket = listener.answer(millis);
        return socket == null ? null : new Connection(socket, command);
    }

    private void converse(Connection answered, FrameParser parser, SampleSink sink)
            throws IOException, InterruptedException {
        try {
            answered.start();
            if (diagnosis == null) sink.waiting("the amplifier is connected, but no frames come");
            int silentMillis = 0;
            while (isOpen()) {
                int length = answered.read(bytes);
                // Once closing has begun, it takes bytes from the same socket.
                if (closed) return;
                parser.accept(bytes, 0, length);
                if (diagnosis != null && parser.hasDelivered()) diagnosis = null;
                silentMillis = length > 0 ? 0 : silentMillis + Connection.READ_MILLIS;
                if (silentMillis >= SILENT_MILLIS_BEFORE_REDIAL) giveUpIfDue(silentMillis);
            }
        } finally {
            answered.hangUp();
            if (closed) hangUp(redial);
        }
    }

    private void giveUpIfDue(int silentMillis) throws IOException {
        redial = nextCall(1);
        if (redial != null) throw new IOException("it fell silent and dialled again");
        if (silentMillis >= SILENT_MILLIS_BEFORE_HANGING_UP) throw new IOException("it fell silent");
    }

    private boolean isOpen() throws InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
        return !closed;
    }

    @Override
    public void close() {
        closed = true;
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            hangUp(redial);
            hangUp(call);
        }
    }

    private static void hangUp(@Nullable Connection call) {
        if (call != null) call.hangUp();
    }
}
