package sinew.device.sessantaquattro;

import java.util.List;
import sinew.api.AuxiliaryStream;
import sinew.api.device.SampleSink;

/** The channels after the electrodes' in a frame, as auxiliary streams. It does not allocate. */
final class Accessories {
    static final int INPUTS = 2;
    static final int QUATERNION_ONE = 16384;
    static final int IMU_RATE = 100;

    private static final int TRIGGER_BIT = 15;

    private final Command command;
    private final boolean plus;
    private final double voltsPerCount;
    private final double[] inputs;
    private final double[] quaternion = new double[AuxiliaryStream.QUATERNION.size()];
    private long frames;

    Accessories(Command command, Model model) {
        this.command = command;
        plus = model == Model.PLUS;
        voltsPerCount = voltsPerCount(command);
        inputs = new double[streams().get(0).channels().size()];
    }

    static double voltsPerCount(Command command) {
        return command.sampleBytes() == 2 ? 146.48e-6 : 572.2e-9;
    }

    /** Only on the Sessantaquattro+ is it known where the trigger is. */
    List<AuxiliaryStream> streams() {
        AuxiliaryStream accessory = new AuxiliaryStream(
                "accessory", plus ? List.of("aux1", "aux2", "trigger") : List.of("aux1", "aux2"), command.rate());
        return plus
                ? List.of(accessory, new AuxiliaryStream("imu", AuxiliaryStream.QUATERNION, IMU_RATE))
                : List.of(accessory);
    }

    /** Takes the frame that begins there. */
    void deliver(byte[] bytes, int start, SampleSink sink) {
        for (int input = 0; input < INPUTS; input++) inputs[input] = count(bytes, start, input) * voltsPerCount;
        if (plus) inputs[INPUTS] = count(bytes, start, INPUTS + quaternion.length) >> TRIGGER_BIT & 1;
        sink.auxiliary(0, inputs);
        if (!plus || frames++ % (command.rate() / IMU_RATE) != 0) return;
        // An amplifier whose sensor is off sends zeros, which are no orientation.
        boolean sensing = false;
        for (int c = 0; c < quaternion.length; c++) {
            quaternion[c] = (double) count(bytes, start, INPUTS + c) / QUATERNION_ONE;
            sensing |= quaternion[c] != 0;
        }
        if (sensing) sink.auxiliary(1, quaternion);
    }

    private int count(byte[] bytes, int start, int accessory) {
        return FrameParser.count(
                bytes, start + (command.channels() + accessory) * command.sampleBytes(), command.sampleBytes());
    }
}
