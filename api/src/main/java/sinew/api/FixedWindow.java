package sinew.api;

import java.util.Arrays;

final class FixedWindow implements Window {
    private final long position;
    private final double[][] channels;
    private final double[][] frames;

    FixedWindow(long position, double[][] samples) {
        this.position = position;
        channels = Arrays.stream(samples).map(double[]::clone).toArray(double[][]::new);
        frames = new double[samples[0].length][samples.length];
        for (int i = 0; i < frames.length; i++) {
            for (int c = 0; c < samples.length; c++) frames[i][c] = samples[c][i];
        }
    }

    @Override
    public int channels() {
        return channels.length;
    }

    @Override
    public int length() {
        return frames.length;
    }

    @Override
    public double[] frame(int index) {
        return frames[index];
    }

    @Override
    public double[] channel(int channel) {
        return channels[channel];
    }

    @Override
    public long position() {
        return position;
    }
}
