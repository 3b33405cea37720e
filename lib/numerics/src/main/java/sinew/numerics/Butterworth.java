package sinew.numerics;

import java.util.ArrayList;
import java.util.List;

/** Butterworth filters with the response of SciPy's {@code butter}. Edges are in Hz, and below half the rate. */
public final class Butterworth {
    private Butterworth() {}

    /** A low-pass with two poles. */
    public static Biquad lowPass(double cutoff, double rate) {
        double edge = warp(cutoff, rate);
        return Biquad.fromAnalog(0, 0, edge * edge, Math.sqrt(2) * edge, edge * edge);
    }

    /** A band-pass with twice as many poles as its order. Every section blocks a constant exactly. */
    public static List<Biquad> bandPass(int order, double low, double high, double rate) {
        double width = warp(high, rate) - warp(low, rate);
        double centreSquared = warp(high, rate) * warp(low, rate);
        List<Biquad> sections = new ArrayList<>();
        for (int k = 0; k < order / 2; k++) {
            // Each pole p of the low-pass prototype becomes h ± √(h² - centre²), where h = p × width / 2.
            double angle = Math.PI * (2 * k + 1) / (2 * order);
            double re = -Math.sin(angle) * width / 2;
            double im = Math.cos(angle) * width / 2;
            double squareRe = re * re - im * im - centreSquared;
            double squareIm = 2 * re * im;
            double rootSize = Math.sqrt(Math.hypot(squareRe, squareIm));
            double rootAngle = Math.atan2(squareIm, squareRe) / 2;
            for (int sign = -1; sign <= 1; sign += 2) {
                double poleRe = re + sign * rootSize * Math.cos(rootAngle);
                double poleIm = im + sign * rootSize * Math.sin(rootAngle);
                sections.add(Biquad.fromAnalog(0, width, 0, -2 * poleRe, poleRe * poleRe + poleIm * poleIm));
            }
        }
        if (order % 2 == 1) sections.add(Biquad.fromAnalog(0, width, 0, width, centreSquared));
        return List.copyOf(sections);
    }

    private static double warp(double frequency, double rate) {
        return Math.tan(Math.PI * frequency / rate);
    }
}
