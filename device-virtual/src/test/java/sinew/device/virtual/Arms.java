package sinew.device.virtual;

import java.io.IOException;
import java.io.UncheckedIOException;
import sinew.api.Settings;
import sinew.api.device.Cue;
import sinew.api.device.VirtualDevice;

/** Simulated arms, and what a pipeline would measure of them. */
final class Arms {
    private Arms() {}

    static VirtualDevice arm(Object... settings) {
        return new SimulatedFactory().create(Settings.of(settings));
    }

    /** Each channel's root mean square over the next stretch. */
    static double[] rms(VirtualDevice arm, double seconds) {
        int frames = arm.signal().frames(seconds);
        double[] frame = new double[arm.signal().channels()];
        double[] rms = new double[frame.length];
        try {
            for (int i = 0; i < frames; i++) {
                arm.next(frame);
                for (int c = 0; c < rms.length; c++) rms[c] += frame[c] * frame[c] / frames;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int c = 0; c < rms.length; c++) rms[c] = Math.sqrt(rms[c]);
        return rms;
    }

    /** Asks for a steady gesture, lets it take effect, and measures it. */
    static double[] gesture(VirtualDevice arm, String label, double seconds) {
        arm.cueHeld(new Cue.Gesture(label));
        rms(arm, 0.1);
        return rms(arm, seconds);
    }

    static int nearest(double[][] centres, double[] point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < centres.length; k++) {
            double distance = 0;
            for (int c = 0; c < point.length; c++) distance += Math.pow(centres[k][c] - point[c], 2);
            if (distance < least) {
                least = distance;
                best = k;
            }
        }
        return best;
    }
}
