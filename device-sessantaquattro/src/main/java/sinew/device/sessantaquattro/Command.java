package sinew.device.sessantaquattro;

import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;

/** The settings in the amplifier's 16-bit command word. Gain and trigger are always 0. */
record Command(int rate, int channels, Mode mode, int bits, boolean highPass) {
    /** One count, at either resolution: 4.8 V over 24 bits. */
    static final double MICROVOLTS_PER_COUNT = 4.8e6 / (1 << 24);

    private static final List<Integer> RATES = List.of(500, 1000, 2000, 4000);
    private static final List<Integer> INPUTS = List.of(8, 16, 32, 64);
    private static final int RATE_SHIFT = 13;
    private static final int INPUTS_SHIFT = 11;
    private static final int MODE_SHIFT = 8;
    private static final int HIGH_RESOLUTION = 0x80;
    private static final int HIGH_PASS = 0x40;
    private static final int QUERY_GAIN_AND_TRIGGER = 0x803C;
    private static final int GO = 1;

    Command {
        int perChannel = mode.inputsPerChannel();
        requireOneOf("rate", rate, RATES);
        requireOneOf(
                "channels", channels, INPUTS.stream().map(n -> n / perChannel).toList());
        requireOneOf("bits", bits, List.of(16, 24));
    }

    private static void requireOneOf(String key, int value, List<Integer> choices) {
        if (choices.contains(value)) return;
        String listed = String.join(", ", choices.stream().map(String::valueOf).toList());
        throw new BadInputException(key + " must be one of " + listed + ", not " + value);
    }

    /** The command in a word that starts a stream of EMG; empty for any other word. */
    static Optional<Command> started(int word) {
        int code = word >> MODE_SHIFT & 7;
        if ((word & GO) == 0 || (word & QUERY_GAIN_AND_TRIGGER) != 0 || code >= Mode.values().length) {
            return Optional.empty();
        }
        Mode mode = Mode.values()[code];
        return Optional.of(new Command(
                RATES.get(word >> RATE_SHIFT & 3),
                INPUTS.get(word >> INPUTS_SHIFT & 3) / mode.inputsPerChannel(),
                mode,
                (word & HIGH_RESOLUTION) == 0 ? 16 : 24,
                (word & HIGH_PASS) != 0));
    }

    static boolean stops(int word) {
        return word < 0x8000 && (word & GO) == 0;
    }

    /** Settings and start are one word: the amplifier hangs up on any word that does not say go. */
    byte[] start() {
        return bytes(GO);
    }

    byte[] stop() {
        return bytes(0);
    }

    private byte[] bytes(int go) {
        int word = RATES.indexOf(rate) << RATE_SHIFT
                | INPUTS.indexOf(inputs()) << INPUTS_SHIFT
                | mode.ordinal() << MODE_SHIFT
                | (bits == 24 ? HIGH_RESOLUTION : 0)
                | (highPass ? HIGH_PASS : 0)
                | go;
        return new byte[] {(byte) (word >> 8), (byte) word};
    }

    int inputs() {
        return channels * mode.inputsPerChannel();
    }

    int sampleBytes() {
        return bits / 8;
    }

    int frameBytes(Model model) {
        return (channels + model.extraChannels()) * sampleBytes();
    }

    /** At 24 bits the input saturates at 1.2 V, which is half of what the counts could hold. */
    int highestCount() {
        return (1 << (bits == 24 ? 22 : 15)) - 1;
    }

    int lowestCount() {
        return -highestCount() - 1;
    }
}
