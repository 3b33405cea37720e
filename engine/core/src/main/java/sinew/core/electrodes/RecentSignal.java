package sinew.core.electrodes;

import java.util.Arrays;

/**
 * The last 0.4 s of a few raw channels, and what shape its newest part has. A question names one of the spans, which
 * double from 25 ms to the whole. None reads more than 160 samples of a channel, whatever the rate, and none
 * allocates. "Most channels" means more than half.
 */
final class RecentSignal {
    static final int SPANS = 5;
    static final int LONGEST = SPANS - 1;

    private static final double LONGEST_SECONDS = 0.4;

    /** Faster signal is thinned to about this rate, which changes neither its level nor the share of hum in it. */
    private static final double THINNED_RATE = 200;

    private static final int FEWEST_POINTS = 5;
    private static final double[] MAINS = {50, 60};
    private static final int LAGS = 3;

    /** Frame after frame, in a ring. */
    private final double[] samples;

    private final int width;
    private final int mask;
    private final int stride;
    private final int[] points = new int[SPANS];
    private final double[][][] waves = new double[SPANS][][];
    private final double[][] swings;
    private final double[] energies;
    private final double[] sorted;
    private int newest;
    private int filled;
    private int span;
    private int count;
    private double level = Double.NaN;

    RecentSignal(int channels, double rate) {
        stride = (int) Math.max(1, Math.floor(rate / THINNED_RATE));
        for (int s = 0; s < SPANS; s++) {
            points[s] = (int) (LONGEST_SECONDS * rate / stride) >> (LONGEST - s);
            waves[s] = waves(points[s], rate / stride);
        }
        mask = 2 * Integer.highestOneBit(Math.max(1, points[LONGEST] * stride)) - 1;
        width = channels;
        samples = new double[(mask + 1) * channels];
        swings = new double[channels][points[LONGEST]];
        energies = new double[channels];
        sorted = new double[channels];
    }

    /** For each mains frequency, two waves of length 1 that have nothing in common with each other or an offset. */
    private static double[][] waves(int count, double rate) {
        double[][] waves = new double[2 * MAINS.length][count];
        for (int w = 0; w < waves.length; w++) {
            double[] wave = waves[w];
            double turn = 2 * Math.PI * MAINS[w / 2] / rate;
            boolean second = w % 2 == 1;
            Arrays.setAll(wave, i -> second ? StrictMath.sin(turn * i) : StrictMath.cos(turn * i));
            centre(wave, count);
            double shared = second ? dot(wave, waves[w - 1], 0, count) : 0;
            for (int i = 0; second && i < count; i++) wave[i] -= shared * waves[w - 1][i];
            double length = Math.sqrt(dot(wave, wave, 0, count));
            // At half the rate there is no sine.
            Arrays.setAll(wave, i -> length > 1e-6 ? wave[i] / length : 0);
        }
        return waves;
    }

    void clear() {
        filled = 0;
    }

    /** Takes those channels of a frame. A non-finite sample counts as a gap. */
    void add(double[] frame, int[] channels) {
        newest = (newest + 1) & mask;
        double sum = 0;
        for (int c = 0, at = newest * width; c < width; c++) {
            double sample = frame[channels[c]];
            samples[at + c] = sample;
            sum += sample;
        }
        filled = Double.isFinite(sum) ? Math.min(mask + 1, filled + 1) : 0;
    }

    double newest(int channel) {
        return samples[newest * width + channel];
    }

    /** True if the newest frame differs from the one before by more than this on most channels. */
    boolean jumped(double size) {
        int jumped = 0;
        for (int c = 0, now = newest * width, before = ((newest - 1) & mask) * width; c < width; c++) {
            if (Math.abs(samples[now + c] - samples[before + c]) > size) jumped++;
        }
        return filled > 1 && most(jumped);
    }

    /** Turns to a span for the questions below, unless too little signal has come. */
    boolean look(int span) {
        return load(span, stride, 0);
    }

    /** As {@link #look}, but at that many samples in a row, which is a shorter time if the signal is fast. */
    boolean lookClosely(int span) {
        return load(span, 1, 0);
    }

    /** As {@link #look}, but two such spans ago, so before anything that has only just filled the newest. */
    boolean lookBefore(int span) {
        return load(span, stride, 2 * points[span] * stride);
    }

    private boolean load(int chosen, int every, int back) {
        span = chosen;
        count = points[chosen];
        if (count < FEWEST_POINTS || back + count * every > filled) return false;
        for (int c = 0; c < width; c += 2) loadTwo(c, Math.min(c + 1, width - 1), newest - back, every);
        level = Double.NaN;
        return true;
    }

    /** Two channels at once, so that no addition waits for the one before. They may be the same channel. */
    private void loadTwo(int one, int other, int first, int every) {
        double[] ones = swings[one];
        double[] others = swings[other];
        double oneSum = 0;
        double otherSum = 0;
        for (int i = 0; i < count; i++) {
            int at = ((first - i * every) & mask) * width;
            double p = samples[at + one];
            double q = samples[at + other];
            ones[i] = p;
            others[i] = q;
            oneSum += p;
            otherSum += q;
        }
        double oneMean = oneSum / count;
        double otherMean = otherSum / count;
        double oneEnergy = 0;
        double otherEnergy = 0;
        for (int i = 0; i < count; i++) {
            double p = ones[i] - oneMean;
            double q = others[i] - otherMean;
            ones[i] = p;
            others[i] = q;
            oneEnergy += p * p;
            otherEnergy += q * q;
        }
        energies[one] = oneEnergy;
        energies[other] = otherEnergy;
    }

    int longestCount() {
        return points[LONGEST];
    }

    /** How many samples of each channel are looked at. */
    int count() {
        return count;
    }

    /** The standard deviation that most channels reach. */
    double level() {
        if (Double.isNaN(level)) {
            System.arraycopy(energies, 0, sorted, 0, sorted.length);
            level = Math.sqrt(lowerMedian() / (count - 1));
        }
        return level;
    }

    /** The standard deviation of the loudest channel. */
    double peak() {
        double most = 0;
        for (double energy : energies) most = Math.max(most, energy);
        return Math.sqrt(most / (count - 1));
    }

    /** The root mean square of the change from one sample to the next that most channels reach. */
    double change() {
        for (int c = 0; c < sorted.length; c++) {
            sorted[c] = 0;
            for (int i = 1; i < count; i++) {
                double change = swings[c][i] - swings[c][i - 1];
                sorted[c] += change * change;
            }
        }
        return Math.sqrt(lowerMedian() / (count - 1));
    }

    private double lowerMedian() {
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    /** True if, on most channels, a wave at 50 or 60 Hz leaves less than that share of the power. */
    boolean hums(double remainder) {
        for (int w = 0; w < waves[span].length; w += 2) {
            int humming = 0;
            double[] cosines = waves[span][w];
            double[] sines = waves[span][w + 1];
            for (int c = 0; mayBecomeMost(humming, c); c++) {
                double[] swing = swings[c];
                double cosine = 0;
                double sine = 0;
                for (int i = 0; i < count; i++) {
                    cosine += swing[i] * cosines[i];
                    sine += swing[i] * sines[i];
                }
                if (cosine * cosine + sine * sine > (1 - remainder) * energies[c]) humming++;
            }
            if (most(humming)) return true;
        }
        return false;
    }

    /** True if, on most channels, most samples repeat the lowest or the highest value. */
    boolean clips() {
        int clipping = 0;
        for (int c = 0; mayBecomeMost(clipping, c); c++) {
            double[] swing = swings[c];
            double low = swing[0];
            double high = low;
            for (int i = 1; i < count; i++) {
                if (swing[i] < low) low = swing[i];
                if (swing[i] > high) high = swing[i];
            }
            int repeats = -2;
            for (int i = 0; i < count; i++) {
                if (swing[i] == low || swing[i] == high) repeats++;
            }
            if (2 * repeats > count - 2) clipping++;
        }
        return most(clipping);
    }

    /** True if most channels stand still outside their range. */
    boolean stuckOutside(double[] lows, double[] highs) {
        int stuck = 0;
        for (int c = 0; mayBecomeMost(stuck, c); c++) {
            double value = newest(c);
            int same = 1;
            while (same < count && swings[c][same] == swings[c][0]) same++;
            if (same == count && (value < lows[c] || value > highs[c])) stuck++;
        }
        return most(stuck);
    }

    /** How alike successive samples are. For white noise this is chi-squared with {@value #LAGS} degrees of freedom. */
    double colour() {
        double colour = 0;
        for (int lag = 1; lag <= LAGS; lag++) {
            double sum = 0;
            for (int c = 0; c < swings.length; c++) {
                if (energies[c] > 0) sum += dot(swings[c], swings[c], lag, count - lag) / energies[c];
            }
            // Taking out the mean leaves white noise a slight negative correlation.
            double excess = sum / swings.length + (count - lag) / (count * (count - 1.0));
            colour += excess * excess * swings.length * count * (count + 2) / (count - lag);
        }
        return colour;
    }

    /** The mean correlation of each channel with the next; 0 for a single channel. */
    double correlation() {
        double sum = 0;
        for (int c = 1; c < swings.length; c++) {
            double scale = Math.sqrt(energies[c] * energies[c - 1]);
            if (scale > 0) sum += dot(swings[c], swings[c - 1], 0, count) / scale;
        }
        return sum / Math.max(1, swings.length - 1);
    }

    /** Bartlett's statistic. If all channels are equally loud it is chi-squared, with one degree fewer than channels. */
    double unevenness() {
        double mean = 0;
        for (double energy : energies) mean += energy / energies.length;
        double product = 1;
        for (double energy : energies) product *= energy / mean;
        return -(count - 1) * StrictMath.log(product);
    }

    private boolean most(int channels) {
        return 2 * channels > width;
    }

    /** True while channels are left to look at, and enough of them to make most. */
    private boolean mayBecomeMost(int found, int lookedAt) {
        return lookedAt < width && most(found + width - lookedAt);
    }

    private static void centre(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) sum += values[i];
        double mean = sum / count;
        for (int i = 0; i < count; i++) values[i] -= mean;
    }

    private static double dot(double[] first, double[] second, int lag, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) sum += first[i] * second[i + lag];
        return sum;
    }
}
