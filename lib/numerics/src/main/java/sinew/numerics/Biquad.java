package sinew.numerics;

/** A second-order filter section: (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {
    /** A notch that is {@code frequency / q} wide at -3 dB, as SciPy's {@code iirnotch} designs it. */
    public static Biquad notch(double frequency, double q, double rate) {
        double angle = 2 * Math.PI * frequency / rate;
        double gain = 1 / (1 + Math.tan(angle / q / 2));
        double middle = -2 * gain * Math.cos(angle);
        return new Biquad(gain, middle, gain, middle, 2 * gain - 1);
    }

    /** The bilinear transform of (n2 s² + n1 s + n0) / (s² + d1 s + d0), with s = (z - 1) / (z + 1). */
    static Biquad fromAnalog(double n2, double n1, double n0, double d1, double d0) {
        double a0 = 1 + d1 + d0;
        return new Biquad(
                (n2 + n1 + n0) / a0, 2 * (n0 - n2) / a0, (n2 - n1 + n0) / a0, 2 * (d0 - 1) / a0, (1 - d1 + d0) / a0);
    }

    /** True if the numerator is b0 (1 - 1/z²), as in every section of a Butterworth band-pass. */
    boolean isBand() {
        return b1 == 0 && b2 == -b0;
    }

    /** The output for a constant input of 1. */
    double steadyGain() {
        return (b0 + b1 + b2) / (1 + a1 + a2);
    }

    /** The share of its memory that the section keeps from one sample to the next. */
    double poleRadius() {
        double discriminant = a1 * a1 - 4 * a2;
        return discriminant < 0 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(discriminant)) / 2;
    }
}
