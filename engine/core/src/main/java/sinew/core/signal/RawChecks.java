package sinew.core.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Questions about raw signal, as {@code frames[time][channel]}, that catch a wrong file or setting early. */
public final class RawChecks {
    /** How far a hum must stand above the neighbouring frequencies, in power. */
    private static final double HUM_RATIO = 20;

    private static final int[] NEIGHBOUR_HZ = {-6, -4, -3, 3, 4, 6};
    private static final int ENVELOPE_SAMPLES = 20_000;

    private RawChecks() {}

    /** True if no channel ever changes. */
    public static boolean flat(double[][] frames, int from) {
        for (int i = from + 1; i < frames.length; i++) {
            if (!Arrays.equals(frames[i], frames[from])) return false;
        }
        return true;
    }

    /** True if a quarter of the channels or more have a sharp peak at that frequency. It needs a second of signal. */
    public static boolean hums(double[][] frames, double rate, double frequency) {
        if (frames.length < rate || 2 * (frequency + 10) > rate) return false;
        double[][] recent = Arrays.copyOfRange(frames, Math.max(0, frames.length - (int) (2 * rate)), frames.length);
        int channels = recent[0].length;
        double[] taper = new double[recent.length];
        Arrays.setAll(taper, i -> 1 - Math.cos(2 * Math.PI * i / taper.length));
        long humming = IntStream.range(0, channels)
                .filter(channel -> peaks(tapered(recent, channel, taper), frequency / rate, 1 / rate))
                .count();
        return 4 * humming >= channels;
    }

    private static boolean peaks(double[] samples, double cycles, double cyclesPerHz) {
        double around = 0;
        for (int offset : NEIGHBOUR_HZ) around += power(samples, cycles + offset * cyclesPerHz);
        return power(samples, cycles) > HUM_RATIO * around / NEIGHBOUR_HZ.length;
    }

    private static double[] tapered(double[][] frames, int channel, double[] taper) {
        double mean = 0;
        for (double[] frame : frames) mean += frame[channel] / frames.length;
        double[] samples = new double[frames.length];
        for (int i = 0; i < samples.length; i++) samples[i] = (frames[i][channel] - mean) * taper[i];
        return samples;
    }

    /** Goertzel's recurrence for one bin of the spectrum. */
    private static double power(double[] samples, double cyclesPerSample) {
        double factor = 2 * Math.cos(2 * Math.PI * cyclesPerSample);
        double last = 0;
        double beforeLast = 0;
        for (double sample : samples) {
            double next = sample + factor * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return last * last + beforeLast * beforeLast - factor * last * beforeLast;
    }

    /**
     * True if the signal is already rectified. It is then never negative, and keeps near its floor with excursions
     * upwards, whereas raw EMG in unsigned counts swings both ways around its offset.
     */
    public static boolean envelope(List<double[][]> stretches) {
        List<double[]> frames = stretches.stream().flatMap(Arrays::stream).toList();
        if (frames.isEmpty()) return false;
        int stride = 1 + frames.size() / ENVELOPE_SAMPLES;
        int channels = frames.get(0).length;
        int oneSided = 0;
        for (int c = 0; c < channels; c++) {
            double[] values = new double[frames.size() / stride];
            for (int i = 0; i < values.length; i++) values[i] = frames.get(i * stride)[c];
            Arrays.sort(values);
            if (values[0] < 0) return false;
            double low = values[values.length / 100];
            double median = values[values.length / 2];
            double high = values[values.length - 1 - values.length / 100];
            if (low < 0.25 * high && median - low < 0.6 * (high - median)) oneSided++;
        }
        return 2 * oneSided > channels;
    }
}
