package sinew.testsupport.device;

import sinew.api.device.Electrodes;

/** Gives the frames of an array as fast as they are taken. */
public final class ArrayElectrodes implements Electrodes {
    private static final int FRAMES_PER_BURST = 16;

    private final double[][] frames;
    private int position;

    public ArrayElectrodes(double[][] frames) {
        this.frames = frames;
    }

    @Override
    public void start(int channels, double rate) {
        if (channels != frames[0].length) {
            throw new IllegalArgumentException("asked for " + channels + " channels of " + frames[0].length);
        }
    }

    @Override
    public boolean next(double[] frame) {
        if (position == frames.length) return false;
        double[] source = frames[position++];
        System.arraycopy(source, 0, frame, 0, source.length);
        return true;
    }

    @Override
    public boolean caughtUp() {
        return position % FRAMES_PER_BURST == 0 || position == frames.length;
    }
}
