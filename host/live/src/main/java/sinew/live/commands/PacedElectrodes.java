package sinew.live.commands;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import sinew.api.device.Electrodes;

/** Signals by the wall clock, in bursts of a few milliseconds as a real link would deliver them. */
final class PacedElectrodes implements Electrodes {
    private static final long BURST_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

    private final Signals signals;
    private final double gain;
    private final double speed;
    private double nanosPerFrame;
    private long began;
    private long played;

    PacedElectrodes(Signals signals, double gain, double speed) {
        this.signals = signals;
        this.gain = gain;
        this.speed = speed;
    }

    @Override
    public void start(int channels, double rate) throws IOException {
        signals.start(channels, rate);
        nanosPerFrame = 1e9 / (rate * speed);
        began = System.nanoTime();
        played = 0;
    }

    @Override
    public boolean next(double[] frame) throws IOException, InterruptedException {
        if (caughtUp()) TimeUnit.NANOSECONDS.sleep(Math.max(earlyNanos(), BURST_NANOS));
        if (!signals.next(frame)) return false;
        for (int c = 0; c < frame.length; c++) frame[c] *= gain;
        played++;
        return true;
    }

    @Override
    public boolean caughtUp() {
        return earlyNanos() > 0;
    }

    private long earlyNanos() {
        return began + (long) ((played + 1) * nanosPerFrame) - System.nanoTime();
    }
}
