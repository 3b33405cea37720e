package sinew.device.ads1298.chip;

import java.util.Arrays;

/** An ideal ADS1298, which converts as its registers say, so that a client's mistakes show in the samples. */
public final class EmulatedChip {
    private static final double CLOCK_HZ = 2.048e6;

    private final int[] registers = new int[Registers.COUNT];

    public EmulatedChip() {
        reset();
    }

    public void reset() {
        Arrays.fill(registers, 0);
        registers[Registers.ID] = Registers.ADS1298;
        registers[Registers.CONFIG1] = 0x06;
        registers[Registers.CONFIG2] = 0x40;
        registers[Registers.CONFIG3] = 0x40;
        registers[Registers.GPIO] = 0x0F;
    }

    public int read(int address) {
        return address < registers.length ? registers[address] : 0;
    }

    public void write(int address, int value) {
        if (address != Registers.ID && address < registers.length) registers[address] = value & 0xFF;
    }

    public int rate() {
        int config = registers[Registers.CONFIG1];
        int halvings = Math.min(config & 7, 6) + ((config & Registers.HIGH_RESOLUTION) == 0 ? 1 : 0);
        return Registers.TOP_RATE >> halvings;
    }

    /** How many inputs are not shorted. */
    public int activeChannels() {
        return (int) Arrays.stream(registers, Registers.CH1SET, Registers.CH1SET + Frame.CHANNELS)
                .filter(setting -> (setting & 7) != Registers.INPUT_SHORTED)
                .count();
    }

    /** Writes the frame for these inputs at that time. */
    public void convert(double[] microvolts, double seconds, byte[] bytes, int start) {
        put(Frame.SYNC, bytes, start);
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
            put(
                    count(registers[Registers.CH1SET + channel], microvolts[channel], seconds),
                    bytes,
                    start + 3 + 3 * channel);
        }
    }

    private int count(int setting, double electrode, double seconds) {
        int config = registers[Registers.CONFIG3];
        if ((setting & Registers.POWER_DOWN) != 0 || (config & Registers.REFERENCE_ON) == 0) return 0;
        double reference = (config & Registers.REFERENCE_4V) == 0 ? ChipSettings.REFERENCE_MICROVOLTS : 4e6;
        double input = switch (setting & 7) {
            case Registers.INPUT_ELECTRODE -> electrode;
            case Registers.INPUT_TEST -> testSignal(seconds) * reference / 2400;
            default -> 0;
        };
        int gain = Registers.GAINS.get(Math.min(setting >> 4, Registers.GAINS.size() - 1));
        long count = Math.round(input * gain / reference * Frame.HIGHEST);
        return (int) Math.max(Frame.LOWEST, Math.min(Frame.HIGHEST, count));
    }

    private int testSignal(double seconds) {
        int config = registers[Registers.CONFIG2];
        if ((config & Registers.TEST_SIGNAL_ON) == 0) return 0;
        int size = (config & 4) == 0 ? 1 : 2;
        if ((config & 3) == 3) return size;
        double cycles = seconds * CLOCK_HZ / ((config & 1) == 0 ? 1 << 21 : 1 << 20);
        return cycles % 1 < 0.5 ? size : -size;
    }

    private static void put(int word, byte[] bytes, int at) {
        bytes[at] = (byte) (word >> 16);
        bytes[at + 1] = (byte) (word >> 8);
        bytes[at + 2] = (byte) word;
    }
}
