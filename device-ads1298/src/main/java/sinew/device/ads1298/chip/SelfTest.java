package sinew.device.ads1298.chip;

import java.util.Arrays;
import java.util.StringJoiner;
import sinew.api.Numbers;

/** Measures the chip's own square wave, which shows a wrong reference, a wrong gain or a dead channel. */
final class SelfTest {
    private static final double EXPECTED_MICROVOLTS = 1000;
    private static final double TOLERANCE = 0.1;

    private final double[] lowest = new double[Frame.CHANNELS];
    private final double[] highest = new double[Frame.CHANNELS];
    private final int first;
    private final int last;
    private long seen;

    /** Lets the reference settle for 0.25 s, and then watches for longer than the wave's period of 1.024 s. */
    SelfTest(int rate) {
        first = rate / 4;
        last = rate * 3 / 2;
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    /** True for the one frame after which there is a verdict. */
    boolean completedBy(double[] microvolts) {
        if (++seen < first || seen > last) return false;
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
            lowest[channel] = Math.min(lowest[channel], microvolts[channel]);
            highest[channel] = Math.max(highest[channel], microvolts[channel]);
        }
        return seen == last;
    }

    String verdict() {
        StringJoiner wrong = new StringJoiner(
                ", ", "ADS1298 self-test failed: the 1000 uV test signal reads ", "; check the board's supplies");
        wrong.setEmptyValue("ADS1298 self-test passed; remove selftest=true to read the electrodes");
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
            double amplitude = (highest[channel] - lowest[channel]) / 2;
            if (Math.abs(amplitude / EXPECTED_MICROVOLTS - 1) > TOLERANCE) {
                wrong.add(Numbers.rounded(amplitude, 4) + " uV on channel " + (channel + 1));
            }
        }
        return wrong.toString();
    }
}
