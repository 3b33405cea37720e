package sinew.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class FixedWindow implements Window {
    private final long position;
    private final double[][] channels;
    private final double[][] frames;

    private final List<AuxiliaryStream> streams;
    private final Map<String, double[]> auxiliary = new HashMap<>();
    private final double[] zeros;

    FixedWindow(long position, double[][] samples, List<AuxiliaryStream> streams, double... values) {
        this.streams = streams;
        zeros = new double[samples[0].length];
        for (String name :
                streams.stream().flatMap(stream -> stream.fullNames().stream()).toList()) {
            double[] steady = zeros.clone();
            Arrays.fill(steady, values[auxiliary.size()]);
            auxiliary.put(name, steady);
        }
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

    @Override
    public List<AuxiliaryStream> auxiliaryStreams() {
        return streams;
    }

    @Override
    public double[] auxiliary(String channel) {
        return auxiliary.getOrDefault(channel, zeros);
    }
}
