package sinew.core.acquisition;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import sinew.api.device.LiveDevice;
import sinew.api.device.SampleSink;
import sinew.core.plugin.PluginFailure;

/** Streams from hardware, and reconnects without end. Each round is one link. */
final class LiveAcquisition implements Acquisition, SampleSink {
    private static final int RECONNECT_MILLIS = 50;
    private static final int LONGEST_RECONNECT_MILLIS = 400;

    private final String name;
    private final LiveDevice device;
    private final Intake intake;
    private final Consumer<String> warnings;
    private volatile String doing = "";
    private volatile String failure = "";
    private volatile boolean delivered;
    private int pauseMillis;

    LiveAcquisition(String name, LiveDevice device, Intake intake, Consumer<String> warnings) {
        this.name = name;
        this.device = device;
        this.intake = intake;
        this.warnings = warnings;
    }

    @Override
    public long work() throws InterruptedException {
        String ending = streamOnce();
        if (Thread.interrupted()) return DONE;
        pauseMillis =
                delivered || pauseMillis == 0 ? RECONNECT_MILLIS : Math.min(2 * pauseMillis, LONGEST_RECONNECT_MILLIS);
        delivered = false;
        if (!ending.equals(failure)) warn(ending);
        failure = ending;
        return TimeUnit.MILLISECONDS.toNanos(pauseMillis);
    }

    private String streamOnce() throws InterruptedException {
        try {
            device.stream(this);
            return "the link ended";
        } catch (IOException | RuntimeException | Error e) {
            return PluginFailure.describe(e);
        } finally {
            intake.interrupt(this, true);
        }
    }

    @Override
    public Optional<String> silence() {
        if (intake.flowing()) return Optional.empty();
        String known = failure.isEmpty() || doing.isEmpty() ? failure + doing : failure + "; " + doing;
        return Optional.of("no samples from " + name + (known.isEmpty() ? "" : ": " + known));
    }

    @Override
    public void frame(double[] samples) {
        if (!delivered) {
            delivered = true;
            doing = "";
            failure = "";
        }
        intake.frame(this, samples);
    }

    @Override
    public void auxiliary(int stream, double[] values) {
        intake.auxiliary(this, stream, values);
    }

    @Override
    public void lost(long frames) {
        intake.lose(this, frames);
    }

    @Override
    public void waiting(String reason) {
        doing = reason;
    }

    @Override
    public void warn(String message) {
        warnings.accept(name + ": " + message);
    }
}
