package sinew.device.sessantaquattro;

import java.util.Arrays;

/** The emulated amplifier from its inputs to the bytes of a frame: high-pass, quantiser and framing. */
final class FrameEncoder {
    private static final double HIGH_PASS_WEIGHT = 1.0 / 32;
    private static final int QUATERNION_ONE = 16384;
    private static final int AUXILIARY_CHANNELS = 2;

    private final Command command;
    private final double[] average;
    private final byte[] bytes;

    FrameEncoder(Command command, Model model) {
        this.command = command;
        average = new double[command.channels()];
        Arrays.fill(average, Double.NaN);
        bytes = new byte[command.frameBytes(model)];
        if (model == Model.PLUS) put(command.channels() + AUXILIARY_CHANNELS, QUATERNION_ONE);
    }

    /** The frame, in an array that the next call uses again. */
    byte[] encode(double[] microvolts, int counter) {
        for (int c = 0; c < average.length; c++) {
            // A missing value is played as an electrode that has come off.
            put(c, Double.isFinite(microvolts[c]) ? quantise(filter(c, microvolts[c])) : command.lowestCount());
        }
        put(bytes.length / command.sampleBytes() - 1, counter);
        return bytes;
    }

    private double filter(int channel, double value) {
        if (!command.highPass()) return value;
        double before = Double.isNaN(average[channel]) ? value : average[channel];
        average[channel] = before + HIGH_PASS_WEIGHT * (value - before);
        return value - average[channel];
    }

    private int quantise(double microvolts) {
        double count = Math.rint(microvolts / Command.MICROVOLTS_PER_COUNT);
        return (int) Math.max(command.lowestCount(), Math.min(command.highestCount(), count));
    }

    private void put(int channel, int count) {
        int width = command.sampleBytes();
        for (int i = 0; i < width; i++) bytes[channel * width + i] = (byte) (count >> (8 * (width - 1 - i)));
    }
}
