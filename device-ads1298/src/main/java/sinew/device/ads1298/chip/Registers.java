package sinew.device.ads1298.chip;

import java.util.List;

/** The addresses and fields of the registers that EMG needs. */
public final class Registers {
    public static final int ID = 0x00;
    public static final int CONFIG1 = 0x01;
    public static final int CONFIG2 = 0x02;
    public static final int CONFIG3 = 0x03;
    public static final int LOFF = 0x04;
    public static final int CH1SET = 0x05;
    public static final int RLD_SENSP = 0x0D;
    public static final int RLD_SENSN = 0x0E;
    public static final int LOFF_SENSP = 0x0F;
    public static final int LOFF_SENSN = 0x10;
    public static final int GPIO = 0x14;
    public static final int CONFIG4 = 0x17;

    static final int COUNT = 0x1A;
    static final int ADS1298 = 0x92;
    static final int ADS1298R = 0xD2;

    static final int HIGH_RESOLUTION = 0x80;
    static final int TEST_SIGNAL_ON = 0x10;
    static final int REFERENCE_ON = 0x80;
    static final int CONFIG3_RESERVED = 0x40;
    static final int REFERENCE_4V = 0x20;
    static final int RLD_ON_INTERNAL_REFERENCE = 0x0C;
    static final int LEAD_OFF_DC = 0x03;
    static final int LEAD_OFF_COMPARATORS_ON = 0x02;
    static final int POWER_DOWN = 0x80;
    static final int INPUT_ELECTRODE = 0;
    static final int INPUT_SHORTED = 1;
    static final int INPUT_TEST = 5;

    /** The rate of code 0 in high resolution. Each further code halves it, and so does low power. */
    static final int TOP_RATE = 32_000;

    /** By code. The ADS1299's table is different. */
    static final List<Integer> GAINS = List.of(6, 1, 2, 3, 4, 8, 12);

    private Registers() {}

    /** True if the register reads back as written, in the bits that can be trusted to. */
    public static boolean holds(int address, int written, int read) {
        int trusted = switch (address) {
            case CONFIG2 -> 0x3F; // Chips differ in the top two bits.
            case CONFIG3 -> 0xFE; // The lowest bit is a status.
            default -> 0xFF;
        };
        return ((written ^ read) & trusted) == 0;
    }

    public static boolean isAds1298(int id) {
        return id == ADS1298 || id == ADS1298R;
    }

    /** What a chip with that ID is, when it is not an ADS1298. */
    public static String describe(int id) {
        String chip = switch (id & 0x1F) {
            case 0x1E -> "an ADS1299, whose gains and rates differ";
            case 0x10 -> "an ADS1294, which has 4 channels";
            case 0x11 -> "an ADS1296, which has 6 channels";
            default -> "an unknown chip, or one that is wired wrongly";
        };
        return "%s (ID %02X)".formatted(chip, id);
    }
}
