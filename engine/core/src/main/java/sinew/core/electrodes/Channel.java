package sinew.core.electrodes;

import java.util.Arrays;

/** The last half second of one channel, and the verdict on it. */
final class Channel {
    static final int BLOCKS = 5;

    private static final int RECOVERY_BLOCKS = 10;

    private final Block[] blocks = new Block[BLOCKS];
    private Condition condition = Condition.HEALTHY;
    private int cleanBlocks;
    private double humAtOnset;

    double power;
    double hum;
    double pinned;
    double low;
    double high;
    double lowestEver = Double.POSITIVE_INFINITY;
    double highestEver = Double.NEGATIVE_INFINITY;

    Channel() {
        Arrays.setAll(blocks, i -> new Block());
    }

    Block block(int index) {
        return blocks[index];
    }

    void summarise() {
        power = hum = pinned = 0;
        low = Double.POSITIVE_INFINITY;
        high = Double.NEGATIVE_INFINITY;
        for (Block block : blocks) {
            power += block.power() / BLOCKS;
            hum += block.hum() / BLOCKS;
            pinned += block.pinned() / BLOCKS;
            low = Math.min(low, block.low());
            high = Math.max(high, block.high());
        }
        lowestEver = Math.min(lowestEver, low);
        highestEver = Math.max(highestEver, high);
    }

    boolean constant() {
        return low == high;
    }

    double humShare() {
        return power > 0 ? Math.min(1, hum / power) : 0;
    }

    /** A contraction can drown a hum that has not gone away. */
    boolean stillHums() {
        return condition == Condition.HUMMING && hum > humAtOnset / 2 && humShare() > 0.3;
    }

    /** A fault counts at once, and ends after a clean second. Returns true if the condition changed. */
    boolean observe(Condition seen) {
        cleanBlocks = seen == Condition.HEALTHY ? Math.min(RECOVERY_BLOCKS, cleanBlocks + 1) : 0;
        if (seen == condition || (seen == Condition.HEALTHY && cleanBlocks < RECOVERY_BLOCKS)) return false;
        condition = seen;
        humAtOnset = hum;
        return true;
    }

    Condition condition() {
        return condition;
    }
}
