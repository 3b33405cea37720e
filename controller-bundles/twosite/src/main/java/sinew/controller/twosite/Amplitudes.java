package sinew.controller.twosite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.controller.Calibration;
import sinew.api.controller.Prediction;

/** The mean absolute value of every channel in every calibration window, from which the sites are set. */
final class Amplitudes {
    private static final double REST_DEVIATIONS = 3;
    private static final double LOWEST_SHARE_OF_MAXIMUM = 0.1;

    private final int channels;
    private final List<List<double[]>> byLabel = new ArrayList<>();
    private final List<double[]> atRest = new ArrayList<>();

    Amplitudes(Calibration calibration, int channels) {
        this.channels = channels;
        for (int label = 0; label < calibration.labels().size(); label++) {
            List<double[]> windows = new ArrayList<>();
            calibration.forEachWindow(
                    label,
                    window -> windows.add(IntStream.range(0, channels)
                            .mapToDouble(c -> Site.amplitude(window, c))
                            .toArray()));
            byLabel.add(windows);
            if (calibration.isRest(label)) atRest.addAll(windows);
        }
    }

    /**
     * The channel, other than {@code taken}, that is most often on in one gesture and off in its opposite. The strongest
     * channel would often be on in both, which switches joints instead of moving one.
     */
    int mostSelective(int label, int opposite, int taken) {
        return IntStream.range(0, channels)
                .filter(channel -> channel != taken)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(
                                channel -> shareOn(label, channel) - shareOn(opposite, channel))
                        .thenComparingDouble(channel -> contrast(label, opposite, channel)))
                .orElseThrow();
    }

    private double shareOn(int label, int channel) {
        double threshold = threshold(channel);
        return windows(label).stream()
                .mapToDouble(window -> window[channel] > threshold ? 1 : 0)
                .average()
                .orElse(0);
    }

    private double contrast(int label, int opposite, int channel) {
        double own = mean(windows(label), channel);
        return own / (own + mean(windows(opposite), channel) + threshold(channel) + Double.MIN_NORMAL);
    }

    double maximum(int channel) {
        return byLabel.stream()
                .flatMap(List::stream)
                .mapToDouble(window -> window[channel])
                .max()
                .orElse(0);
    }

    double threshold(int channel) {
        double mean = mean(atRest, channel);
        double variance = atRest.stream()
                .mapToDouble(window -> (window[channel] - mean) * (window[channel] - mean))
                .average()
                .orElse(0);
        return Math.max(mean + REST_DEVIATIONS * Math.sqrt(variance), LOWEST_SHARE_OF_MAXIMUM * maximum(channel));
    }

    private List<double[]> windows(int label) {
        return label == Prediction.NONE ? List.of() : byLabel.get(label);
    }

    private static double mean(List<double[]> windows, int channel) {
        return windows.stream().mapToDouble(window -> window[channel]).average().orElse(0);
    }
}
