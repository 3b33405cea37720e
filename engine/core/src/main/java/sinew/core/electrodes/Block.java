package sinew.core.electrodes;

/** Sums up a tenth of a second of one channel, which holds whole cycles of both 50 and 60 Hz. */
final class Block {
    private int count;
    private double first;
    private double sum;
    private double squares;
    private double cosine50;
    private double sine50;
    private double cosine60;
    private double sine60;
    private double low;
    private double high;
    private int atLow;
    private int atHigh;

    /** The cosine and sine of 50 Hz, then of 60 Hz, for each frame of a block; zeros if the rate cannot carry them. */
    static double[][] mains(int frames, double rate) {
        double[][] waves = new double[frames][4];
        if (rate <= 120) return waves;
        for (int wave = 0; wave < 4; wave++) {
            double mean = 0;
            for (int i = 0; i < frames; i++) {
                double angle = 2 * Math.PI * (wave < 2 ? 50 : 60) * i / rate;
                waves[i][wave] = wave % 2 == 0 ? StrictMath.cos(angle) : StrictMath.sin(angle);
                mean += waves[i][wave] / frames;
            }
            // At a rate such as 256 Hz the cycles are not quite whole, and an offset would leak in.
            for (double[] frame : waves) frame[wave] -= mean;
        }
        return waves;
    }

    void clear() {
        count = 0;
    }

    void add(double value, double[] mains) {
        if (count++ == 0) {
            first = low = high = value;
            sum = squares = cosine50 = sine50 = cosine60 = sine60 = 0;
            atLow = atHigh = 0;
        }
        double swing = value - first;
        sum += swing;
        squares += swing * swing;
        cosine50 += swing * mains[0];
        sine50 += swing * mains[1];
        cosine60 += swing * mains[2];
        sine60 += swing * mains[3];
        if (value <= low) {
            atLow = value < low ? 1 : atLow + 1;
            low = value;
        }
        if (value >= high) {
            atHigh = value > high ? 1 : atHigh + 1;
            high = value;
        }
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    double power() {
        return Math.max(0, squares - sum * sum / count) / count;
    }

    /** The power at the stronger of the two mains frequencies. */
    double hum() {
        double strongest = Math.max(cosine50 * cosine50 + sine50 * sine50, cosine60 * cosine60 + sine60 * sine60);
        return 2 * strongest / count / count;
    }

    /** The share of samples that repeat the lowest or the highest value. */
    double pinned() {
        return Math.min(1, (atLow + atHigh - 2.0) / (count - 2));
    }
}
