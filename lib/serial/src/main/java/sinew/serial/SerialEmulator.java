package sinew.serial;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.device.Electrodes;
import sinew.api.device.Emulator;
import sinew.api.device.Fault;

/** An emulator on serial lines, which it gives up when it ends. */
public abstract class SerialEmulator implements Emulator {
    /** Closing a line discards what the driver has not read yet. */
    private static final int LINGER_MILLIS = 500;

    private final List<Line> lines;
    private volatile boolean closed;

    protected SerialEmulator(List<Line> lines) {
        this.lines = List.copyOf(lines);
    }

    /** Plays the hardware, until the signal ends and all is flushed, or until using a closed line throws. */
    protected abstract void serve(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException;

    @Override
    public final void play(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException {
        try {
            serve(electrodes, faults, log);
            if (!closed) Thread.sleep(LINGER_MILLIS);
        } catch (IOException e) {
            if (!closed) throw e;
        } finally {
            close();
        }
    }

    /** For the stretches in which no line is used. */
    protected final boolean closed() {
        return closed;
    }

    @Override
    public final void close() {
        closed = true;
        lines.forEach(Line::close);
    }
}
