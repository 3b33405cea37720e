package sinew.device.ads1298.chip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sinew.api.BadInputException;

/** How the chip is to convert, always against its internal 2.4 V reference, although HackEEG boots with 4 V. */
public record ChipSettings(int rate, int gain, boolean leadOff, boolean drivenReference, boolean testSignal) {
    static final double REFERENCE_MICROVOLTS = 2.4e6;

    private static final int LOW_POWER_RATE = 250;
    private static final List<Integer> RATES = List.of(LOW_POWER_RATE, 500, 1000, 2000, 4000, 8000);

    public ChipSettings {
        if (!RATES.contains(rate)) {
            String why = rate > 8000 ? "the link cannot carry " : "the ADS1298 has no rate of ";
            throw new BadInputException(why + rate + " Hz; set rate to 250, 500, 1000, 2000, 4000 or 8000");
        }
        if (!Registers.GAINS.contains(gain)) {
            throw new BadInputException("the ADS1298 has no gain of " + gain + "; set gain to 1, 2, 3, 4, 6, 8 or 12");
        }
    }

    public double microvoltsPerCount() {
        return REFERENCE_MICROVOLTS / gain / Frame.HIGHEST;
    }

    /** True if the status word's lead-off bits mean anything. */
    boolean sensesLeadOff() {
        return leadOff && !testSignal;
    }

    /** Values by address. Zeros are written too, since the chip keeps whatever the last program set. */
    public Map<Integer, Integer> registers() {
        Map<Integer, Integer> values = new LinkedHashMap<>();
        values.put(Registers.CONFIG1, config1());
        values.put(Registers.CONFIG2, testSignal ? Registers.TEST_SIGNAL_ON : 0);
        int driven = drivenReference ? Registers.RLD_ON_INTERNAL_REFERENCE : 0;
        values.put(Registers.CONFIG3, Registers.REFERENCE_ON | Registers.CONFIG3_RESERVED | driven);
        values.put(Registers.LOFF, sensesLeadOff() ? Registers.LEAD_OFF_DC : 0);
        int input = testSignal ? Registers.INPUT_TEST : Registers.INPUT_ELECTRODE;
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
            values.put(Registers.CH1SET + channel, (Registers.GAINS.indexOf(gain) << 4) | input);
        }
        values.put(Registers.RLD_SENSP, drivenReference ? 0xFF : 0);
        values.put(Registers.RLD_SENSN, drivenReference ? 0xFF : 0);
        values.put(Registers.LOFF_SENSP, sensesLeadOff() ? 0xFF : 0);
        values.put(Registers.LOFF_SENSN, sensesLeadOff() ? 0xFF : 0);
        values.put(Registers.CONFIG4, sensesLeadOff() ? Registers.LEAD_OFF_COMPARATORS_ON : 0);
        return values;
    }

    private int config1() {
        if (rate == LOW_POWER_RATE) return 6;
        return Registers.HIGH_RESOLUTION | Integer.numberOfTrailingZeros(Registers.TOP_RATE / rate);
    }
}
