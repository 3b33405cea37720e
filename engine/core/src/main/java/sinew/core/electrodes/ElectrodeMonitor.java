package sinew.core.electrodes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.core.signal.Finite;

/**
 * Watches raw signal for faulty electrodes. It names one within 0.6 s, and clears it after a clean second. Channels are
 * compared with each other and never with a voltage, so the unit does not matter, and verdicts depend on samples alone.
 *
 * <p>For one thread. Channels count from 0. Only {@link #faults} allocates.
 */
public final class ElectrodeMonitor {
    private static final double BLOCK_SECONDS = 0.1;
    private static final int SHORTEST_BLOCK = 8;
    private static final double SLOWEST_RAW_RATE = 200;

    /** Of the median channel's power. The quietest healthy channel on record has 13 times this. */
    private static final double FLAT_POWER = 1e-4;

    private static final double RAILED_SHARE = 0.6;
    private static final double HUM_SHARE = 0.7;
    private static final double PURE_HUM_SHARE = 0.9;

    /** Whole healthy recordings hum, so a fault must stand out from the other channels and from rest. */
    private static final double HUM_RATIO = 30;

    private static final double PURE_HUM_RATIO = 50;

    /** The resting power creeps up by a tenth each second, so that one quiet moment is not remembered for ever. */
    private static final double CREEP = 1.01;

    private final Channel[] channels;
    private final double rate;
    private final double[][] mains;
    private final double[] sorted;
    private int frameInBlock;
    private int block;
    private boolean full;
    private double restingPower = Double.POSITIVE_INFINITY;

    public ElectrodeMonitor(Signal signal) {
        channels = new Channel[signal.channels()];
        Arrays.setAll(channels, c -> new Channel());
        rate = signal.rate();
        mains = Block.mains(Math.max(SHORTEST_BLOCK, signal.frames(BLOCK_SECONDS)), rate);
        sorted = new double[channels.length];
    }

    /** The channels that were faulty at any time in these repetitions, each with its first fault. */
    public static Map<Integer, Condition> faultsIn(Signal signal, List<Repetition> repetitions) {
        Map<Integer, Condition> faults = new TreeMap<>();
        ElectrodeMonitor monitor = new ElectrodeMonitor(signal);
        for (Repetition repetition : repetitions) {
            for (int i = repetition.leadIn(); i < repetition.frames().length; i++) {
                if (monitor.accept(repetition.frames()[i])) monitor.faults().forEach(faults::putIfAbsent);
            }
        }
        return faults;
    }

    /** Takes the next frame, and returns true if a channel's condition changed. A non-finite frame is passed over. */
    public boolean accept(double[] frame) {
        if (!Finite.samples(frame)) return false;
        double[] waves = mains[frameInBlock];
        for (int c = 0; c < channels.length; c++) channels[c].block(block).add(frame[c], waves);
        if (++frameInBlock < mains.length) return false;
        frameInBlock = 0;
        block = (block + 1) % Channel.BLOCKS;
        full |= block == 0;
        boolean changed = full && judge();
        for (Channel channel : channels) channel.block(block).clear();
        return changed;
    }

    public Condition condition(int channel) {
        return channels[channel].condition();
    }

    /** For a display: 1 for clean signal, less with hum or clipping, and 0 for a fault. */
    public double quality(int channel) {
        Channel state = channels[channel];
        if (state.condition() != Condition.HEALTHY) return 0;
        double clipped = state.power > HUM_RATIO * restingPower && !envelope() ? state.pinned : 0;
        // Muscle has some power at the mains frequency too.
        return 1 - 0.9 * Math.max(clipped, Math.max(0, state.humShare() - 0.25) / 0.75);
    }

    /** The channels that are faulty now, in order. */
    public Map<Integer, Condition> faults() {
        Map<Integer, Condition> faults = new TreeMap<>();
        for (int c = 0; c < channels.length; c++) {
            if (condition(c) != Condition.HEALTHY) faults.put(c, condition(c));
        }
        return faults;
    }

    private boolean judge() {
        for (Channel channel : channels) channel.summarise();
        double power = median(false);
        double hum = median(true);
        if (power > 0) restingPower = Math.min(power, restingPower * CREEP);
        boolean envelope = envelope();
        boolean changed = false;
        for (Channel channel : channels) {
            changed |= channel.observe(envelope ? ofEnvelope(channel) : ofRaw(channel, power, hum));
        }
        return changed;
    }

    private Condition ofRaw(Channel channel, double usualPower, double usualHum) {
        if (channel.constant()) return atTheEdge(channel) ? Condition.RAILED : Condition.FLAT;
        // The resting power has a say, or else the healthy would look flat beside many channels gone wild.
        if (channel.power < FLAT_POWER * Math.min(usualPower, 100 * restingPower)) return Condition.FLAT;
        boolean standsOut = channel.hum > HUM_RATIO * Math.max(usualHum, restingPower);
        boolean pure = channel.humShare() > PURE_HUM_SHARE && channel.hum > PURE_HUM_RATIO * usualHum;
        if (channel.stillHums() || pure || (channel.humShare() > HUM_SHARE && standsOut)) return Condition.HUMMING;
        // Small integers at rest repeat their extremes too.
        boolean swings = channel.power > 4 * restingPower && atTheEdge(channel);
        return channel.pinned > RAILED_SHARE && swings ? Condition.RAILED : Condition.HEALTHY;
    }

    /** An envelope may sit at its floor for as long as the muscle rests, so only other constant values are faults. */
    private Condition ofEnvelope(Channel channel) {
        if (!channel.constant()) return Condition.HEALTHY;
        boolean highest = true;
        boolean onlyZero = channel.high == 0;
        double floor = Double.POSITIVE_INFINITY;
        for (Channel other : channels) {
            if (other == channel) continue;
            highest &= other.highestEver <= channel.high;
            onlyZero &= other.low > 0;
            floor = Math.min(floor, other.lowestEver);
        }
        if (highest && floor > 0 && channel.high > 100 * floor) return Condition.RAILED;
        return onlyZero && channels.length > 2 ? Condition.FLAT : Condition.HEALTHY;
    }

    /** True if the channel is now as far up or down as any has ever been. */
    private boolean atTheEdge(Channel channel) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Channel other : channels) {
            lowest = Math.min(lowest, other.lowestEver);
            highest = Math.max(highest, other.highestEver);
        }
        double margin = (highest - lowest) / 100;
        return margin > 0 && (channel.low <= lowest + margin || channel.high >= highest - margin);
    }

    /** Raw EMG goes negative or, in unsigned counts, stays near a large offset. */
    private boolean envelope() {
        int raw = 0;
        for (Channel channel : channels) {
            boolean offset = rate >= SLOWEST_RAW_RATE && channel.lowestEver > channel.highestEver / 4;
            if (channel.lowestEver < 0) return false;
            if (offset && channel.lowestEver < channel.highestEver) raw++;
        }
        return 2 * raw < channels.length;
    }

    /** The lower median of the channels that vary, by insertion, which does not allocate. */
    private double median(boolean ofHum) {
        int count = 0;
        for (Channel channel : channels) {
            if (channel.constant()) continue;
            double value = ofHum ? channel.hum : channel.power;
            int i = count++;
            for (; i > 0 && sorted[i - 1] > value; i--) sorted[i] = sorted[i - 1];
            sorted[i] = value;
        }
        return count == 0 ? 0 : sorted[(count - 1) / 2];
    }
}
