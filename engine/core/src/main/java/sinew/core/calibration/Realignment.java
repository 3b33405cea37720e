package sinew.core.calibration;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Activity.Measure;

/**
 * How the electrodes lie now, compared with a calibration. It is plain numbers, to be stored beside that calibration.
 *
 * @param columns how many electrodes make a row; a ring is one row
 * @param along how many electrodes the muscles' pattern has moved towards higher channels within each row
 * @param across how many rows it has moved
 * @param mirrored true if the electrodes also run the other way, as when a band is put on back to front
 * @param gains a factor for each channel, for what the shift leaves unexplained
 * @param envelope true if the signal is an envelope, which is scaled about zero and not about its mean
 * @param match the correlation of the cue's pattern with the shifted calibration's, up to 1
 */
public record Realignment(
        int columns,
        double along,
        double across,
        boolean mirrored,
        List<Double> gains,
        boolean envelope,
        double match) {

    public Realignment {
        gains = List.copyOf(gains);
        boolean sound = columns > 0
                && !gains.isEmpty()
                && gains.size() % columns == 0
                && Double.isFinite(along + across)
                && gains.stream().allMatch(gain -> gain > 0 && Double.isFinite(gain));
        if (!sound) throw new BadInputException("the saved realignment is damaged: realign with one gesture again");
    }

    /**
     * The repetition as the electrodes would record it now. Each channel takes the waveform of the nearest old one, at
     * the amplitude that lies between its neighbours'. Mixing waveforms instead would invent correlations.
     */
    public Repetition apply(Repetition repetition) {
        double[][] frames = repetition.frames();
        if (repetition.length() < 2) return repetition;
        int channels = gains.size();
        if (frames[0].length != channels) {
            throw new BadInputException(repetition.origin() + " has " + frames[0].length
                    + " channels, but the realignment is for " + channels);
        }
        Shift shift = new Shift(columns, along, across, mirrored);
        double[] before = Activity.of(repetition, Measure.forPattern(envelope))
                .profile(IntStream.range(0, channels).toArray());
        double[] after = shift.apply(before);
        double[][] turned = new double[frames.length][channels];
        for (int c = 0; c < channels; c++) {
            int source = shift.nearestSource(c, channels);
            double gain = gains.get(c) * StrictMath.exp(after[c] - before[source]);
            double offset = envelope ? 0 : offset(frames, source);
            for (int i = 0; i < frames.length; i++) turned[i][c] = offset + gain * (frames[i][source] - offset);
        }
        return repetition.withFrames(turned);
    }

    /** Signal that reaches zero is scaled about zero, or its exact zeros would turn into zero crossings. */
    private static double offset(double[][] frames, int channel) {
        DoubleSummaryStatistics values =
                Arrays.stream(frames).mapToDouble(frame -> frame[channel]).summaryStatistics();
        return values.getMin() <= 0 && values.getMax() >= 0 ? 0 : values.getAverage();
    }

    /** For the wearer, such as {@code turned by -0.85 electrodes (match 0.97)}. */
    public String describe() {
        String moved = gains.size() == columns
                ? "turned by " + Numbers.rounded(along, 3) + " electrodes"
                : "moved by " + Numbers.rounded(across, 3) + " rows and " + Numbers.rounded(along, 3) + " columns";
        return (mirrored ? "mirrored and " : "") + moved + " (match " + Numbers.rounded(match, 2) + ")";
    }
}
