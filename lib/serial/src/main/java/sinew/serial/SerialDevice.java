package sinew.serial;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;

/** A live device on serial lines. When {@link #close} returns, on whatever thread, its ports can be opened again. */
public abstract class SerialDevice implements LiveDevice {
    private static final int HAND_OVER_MILLIS = 500;

    private final List<Line> lines;
    private final ReentrantLock talking = new ReentrantLock();
    private volatile @Nullable Thread closer;

    protected SerialDevice(List<Line> lines) {
        this.lines = List.copyOf(lines);
    }

    /** Sets the hardware up and streams until something fails, calling {@link #pause} between reads. */
    protected abstract void session(SampleSink sink) throws IOException, InterruptedException;

    /** Leaves the hardware at rest, in well under a second. It never runs beside {@link #session}. */
    protected abstract void farewell() throws IOException, InterruptedException;

    /** See {@link Pause}. */
    protected final void pause() throws IOException, InterruptedException {
        Thread closing = closer;
        if (closing != null && !closing.equals(Thread.currentThread())) throw new IOException("the device is closed");
        Thread.sleep(1);
    }

    @Override
    public final void stream(SampleSink sink) throws IOException, InterruptedException {
        talking.lockInterruptibly();
        try {
            if (closer == null) session(sink);
        } catch (IOException e) {
            if (closer == null) throw e;
        } finally {
            talking.unlock();
        }
    }

    @Override
    public final synchronized void close() {
        if (closer != null) return;
        closer = Thread.currentThread();
        boolean interrupted = Thread.interrupted();
        try {
            takeOverAndSayFarewell();
        } catch (InterruptedException e) {
            interrupted = true;
        } catch (IOException ignored) {
            // The next session cleans up after hardware that was left streaming.
        } finally {
            lines.forEach(Line::close);
            if (interrupted) Thread.currentThread().interrupt();
        }
    }

    private void takeOverAndSayFarewell() throws IOException, InterruptedException {
        if (!talking.tryLock(HAND_OVER_MILLIS, TimeUnit.MILLISECONDS)) return;
        try {
            farewell();
        } finally {
            talking.unlock();
        }
    }
}
