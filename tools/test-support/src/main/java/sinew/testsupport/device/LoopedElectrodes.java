package sinew.testsupport.device;

import java.util.concurrent.TimeUnit;
import sinew.api.device.Electrodes;

/** Gives the frames of an array at the device's rate, over and over, for drivers that judge by arrival times. */
public final class LoopedElectrodes implements Electrodes {
    private final double[][] frames;
    private int position;
    private long due;
    private long period;

    public LoopedElectrodes(double[][] frames) {
        this.frames = frames;
    }

    @Override
    public void start(int channels, double rate) {
        due = System.nanoTime();
        period = Math.round(1e9 / rate);
    }

    @Override
    public boolean next(double[] frame) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
        due += period;
        System.arraycopy(frames[position], 0, frame, 0, frame.length);
        position = (position + 1) % frames.length;
        return true;
    }

    @Override
    public boolean caughtUp() {
        return due - System.nanoTime() > 0;
    }
}
