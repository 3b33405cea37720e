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

    /** The channel, other than {@code taken}, that is stronger by most in one gesture than in its opposite. */
    int mostSelective(int label, int opposite, int taken) {
        return IntStream.range(0, channels)
                .filter(channel -> channel != taken)
                .boxed()
                .max(Comparator.comparingDouble(channel -> mean(label, channel) - mean(opposite, channel)))
                .orElseThrow();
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

    private double mean(int label, int channel) {
        return label == Prediction.NONE ? 0 : mean(byLabel.get(label), channel);
    }

    private static double mean(List<double[]> windows, int channel) {
        return windows.stream().mapToDouble(window -> window[channel]).average().orElse(0);
    }
}
