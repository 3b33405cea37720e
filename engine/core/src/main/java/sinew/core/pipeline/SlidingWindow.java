package sinew.core.pipeline;

import java.util.List;
import sinew.api.AuxiliaryStream;
import sinew.api.Window;

/** The latest frames. They are kept by frame, and turned into channels only in a step that asks for those. */
final class SlidingWindow implements Window {
    private final double[][] frames;
    private final double[][] channels;
    private int oldest;
    private long position;
    private boolean channelsCurrent;

    final AuxiliaryWindow auxiliary;

    SlidingWindow(int channelCount, int length) {
        auxiliary = new AuxiliaryWindow(length);
        frames = new double[length][channelCount];
        channels = new double[channelCount][length];
    }

    /** Drops the oldest frame, and returns its array to be filled with the newest. */
    double[] advance() {
        double[] newest = frames[oldest];
        oldest = oldest + 1 == frames.length ? 0 : oldest + 1;
        position++;
        channelsCurrent = false;
        return newest;
    }

    void copyChannelsTo(double[][] out) {
        for (int c = 0; c < out.length; c++) {
            double[] channel = out[c];
            int wrap = frames.length - oldest;
            for (int i = 0; i < wrap; i++) channel[i] = frames[oldest + i][c];
            for (int i = 0; i < oldest; i++) channel[wrap + i] = frames[i][c];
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
        int slot = oldest + index;
        return frames[slot < frames.length ? slot : slot - frames.length];
    }

    @Override
    public double[] channel(int channel) {
        if (!channelsCurrent) {
            copyChannelsTo(channels);
            channelsCurrent = true;
        }
        return channels[channel];
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public List<AuxiliaryStream> auxiliaryStreams() {
        return auxiliary.streams();
    }

    @Override
    public double[] auxiliary(String channel) {
        return auxiliary.channel(channel);
    }
}
