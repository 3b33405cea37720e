package sinew.core.pipeline;

import java.util.List;
import sinew.api.AuxiliaryStream;
import sinew.api.Window;

/** What window filters work on, since windows overlap. It is kept by channel, and turned into frames when asked. */
final class WindowCopy implements Window {
    private final double[][] channels;
    private final double[][] frames;
    private AuxiliaryWindow auxiliary;
    private boolean framesCurrent;

    WindowCopy(int channelCount, int length) {
        auxiliary = new AuxiliaryWindow(length);
        channels = new double[channelCount][length];
        frames = new double[length][channelCount];
    }

    /** Takes the window's samples, and returns them to be filtered in place. */
    double[][] load(SlidingWindow window) {
        window.copyChannelsTo(channels);
        auxiliary = window.auxiliary;
        framesCurrent = false;
        return channels;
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
        if (!framesCurrent) {
            for (int i = 0; i < frames.length; i++) {
                for (int c = 0; c < channels.length; c++) frames[i][c] = channels[c][i];
            }
            framesCurrent = true;
        }
        return frames[index];
    }

    @Override
    public double[] channel(int channel) {
        return channels[channel];
    }

    @Override
    public long position() {
        return DETACHED;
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
