package sinew.device.sessantaquattro;

import java.util.Arrays;
import sinew.api.AuxiliaryStream;
import sinew.emulation.SwingingArm;

/** The emulated amplifier from its inputs to the bytes of a frame: high-pass, quantiser and framing. */
final class FrameEncoder {
    private static final double HIGH_PASS_WEIGHT = 1.0 / 32;

    private final Command command;
    private final double[] average;
    private final byte[] bytes;
    private final boolean plus;
    private final double[] motion =
            new double[AuxiliaryStream.imu("imu", 1).channels().size()];
    private long frames;

    FrameEncoder(Command command, Model model) {
        this.command = command;
        average = new double[command.channels()];
        Arrays.fill(average, Double.NaN);
        bytes = new byte[command.frameBytes(model)];
        plus = model == Model.PLUS;
    }

    /** The frame, in an array that the next call uses again. */
    byte[] encode(double[] microvolts, int counter) {
        for (int c = 0; c < average.length; c++) {
            // A missing value is played as an electrode that has come off.
            put(c, Double.isFinite(microvolts[c]) ? quantise(filter(c, microvolts[c])) : command.lowestCount());
        }
        if (frames++ % (command.rate() / Accessories.IMU_RATE) == 0) putMotion();
        put(bytes.length / command.sampleBytes() - 1, counter);
        return bytes;
    }

    /** The two inputs have an accelerometer's x and z on them, at a volt for each g. */
    private void putMotion() {
        SwingingArm.read((frames - 1.0) / command.rate(), motion);
        int quaternion = AuxiliaryStream.QUATERNION.size();
        for (int input = 0; input < Accessories.INPUTS; input++) {
            put(command.channels() + input, (int)
                    Math.round(motion[quaternion + 2 * input] / Accessories.voltsPerCount(command)));
        }
        for (int c = 0; plus && c < quaternion; c++) {
            put(command.channels() + Accessories.INPUTS + c, (int) Math.round(motion[c] * Accessories.QUATERNION_ONE));
        }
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
