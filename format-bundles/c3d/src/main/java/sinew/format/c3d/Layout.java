package sinew.format.c3d;

import static sinew.format.c3d.Parameters.unsigned;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording.Signal;
import sinew.format.common.ByteRuns;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.Units;

/** What the header and the parameters say of the frames. Each has the markers' places, then some analog samples. */
final class Layout {
    static final int BLOCK_BYTES = 512;

    private static final int POINTS_AT = 2;
    private static final int ANALOG_VALUES_AT = 4;
    private static final int FIRST_FRAME_AT = 6;
    private static final int LAST_FRAME_AT = 8;
    private static final int SCALE_AT = 12;
    private static final int DATA_BLOCK_AT = 16;
    private static final int SAMPLES_AT = 18;
    private static final int FRAME_RATE_AT = 20;
    private static final int LARGEST_WORD = 0xffff;
    private static final int MOST_PARAMETER_BYTES = 1 << 20;

    final Processor processor;
    final int channels;
    final int samplesPerFrame;
    final boolean reals;
    final boolean unsigned;
    final double[] offsets;
    final double[] scales;
    final long dataAt;
    private final ByteBuffer header;
    private final Parameters parameters;

    static int parametersAt(byte[] header) {
        return (Byte.toUnsignedInt(header[0]) - 1) * BLOCK_BYTES;
    }

    static Layout read(Source source) throws IOException {
        try (ByteRuns in = new ByteRuns(source.open(), ByteOrder.LITTLE_ENDIAN)) {
            byte[] header = new byte[BLOCK_BYTES];
            if (in.has(BLOCK_BYTES)) in.bytes().get(header);
            if (parametersAt(header) < BLOCK_BYTES || !in.skip(parametersAt(header) - BLOCK_BYTES) || !in.has(4)) {
                throw new BadInputException("it is damaged or cut short before its C3D parameters");
            }
            // The parameters state their own size, but often wrongly.
            int length = in.has(MOST_PARAMETER_BYTES)
                    ? MOST_PARAMETER_BYTES
                    : in.bytes().remaining();
            byte[] parameters = new byte[length];
            in.bytes().get(parameters);
            return new Layout(header, parameters);
        }
    }

    private Layout(byte[] headerBytes, byte[] parameterBytes) {
        processor = Processor.of(parameterBytes[Processor.CODE_AT]);
        header = ByteBuffer.wrap(headerBytes).order(processor.order());
        dataAt = (word(DATA_BLOCK_AT) - 1L) * BLOCK_BYTES;
        long room = dataAt - parametersAt(headerBytes);
        if (room <= 0)
            throw new BadInputException("its C3D header is damaged: it does not say where the samples begin");
        parameters = new Parameters(
                ByteBuffer.wrap(parameterBytes, 0, (int) Math.min(room, parameterBytes.length))
                        .order(processor.order()),
                processor);
        samplesPerFrame = word(SAMPLES_AT);
        channels = Limits.check(
                parameters.number("ANALOG:USED").map(Parameters::unsigned).orElse(0L),
                Limits.COLUMNS,
                "analog channels");
        if (word(ANALOG_VALUES_AT) != (channels * samplesPerFrame & LARGEST_WORD)) {
            throw new BadInputException("it is damaged: its header and its parameters differ on the analog channels");
        }
        if (channels == 0 || samplesPerFrame == 0) {
            throw new BadInputException("it has no analog channels, and so no EMG; export it again with them");
        }
        reals = processor.real(header, SCALE_AT) < 0;
        offsets = parameters.forEach(channels, "ANALOG:OFFSET", 0);
        // Older files do not say so, but the zero of unsigned samples lies in the middle of their range.
        List<String> format = parameters.texts("ANALOG:FORMAT");
        unsigned = format.isEmpty()
                ? Arrays.stream(offsets).anyMatch(offset -> Math.abs(offset) > 1 << 14)
                : format.get(0).equalsIgnoreCase("UNSIGNED");
        if (unsigned) Arrays.setAll(offsets, c -> offsets[c] < 0 ? offsets[c] + LARGEST_WORD + 1 : offsets[c]);
        scales = parameters.forEach(channels, "ANALOG:SCALE", 1);
        double general = parameters.number("ANALOG:GEN_SCALE").orElse(1.0);
        Arrays.setAll(scales, c -> scales[c] * general);
    }

    private int word(int at) {
        return Short.toUnsignedInt(header.getShort(at));
    }

    int valueBytes() {
        return reals ? Float.BYTES : Short.BYTES;
    }

    /** Each marker has three coordinates and a residual. */
    int markerBytes() {
        return 4 * word(POINTS_AT) * valueBytes();
    }

    /** The header counts to 65,535. Makers have three ways to say more, and some files have none. */
    OptionalLong frames() {
        long counted = word(LAST_FRAME_AT) - word(FIRST_FRAME_AT) + 1L;
        Optional<Long> ofTrial =
                frameOfTrial("END").flatMap(end -> frameOfTrial("START").map(start -> end - start + 1));
        long most = List.of(
                        ofTrial,
                        parameters.number("POINT:LONG_FRAMES").map(Parameters::unsigned),
                        parameters.number("POINT:FRAMES").map(Parameters::unsigned))
                .stream()
                .flatMap(Optional::stream)
                .reduce(counted, Math::max);
        boolean overflowed =
                word(LAST_FRAME_AT) == LARGEST_WORD || counted <= 0 || (most - counted) % (LARGEST_WORD + 1) == 0;
        if (!overflowed) return OptionalLong.of(counted);
        boolean unsaid = word(LAST_FRAME_AT) == LARGEST_WORD && (most == counted || most == LARGEST_WORD);
        return unsaid || most <= 0 ? OptionalLong.empty() : OptionalLong.of(most);
    }

    /** It is stored as two words, the lower first. */
    private Optional<Long> frameOfTrial(String which) {
        List<Double> words = parameters.numbers("TRIAL:ACTUAL_" + which + "_FIELD");
        return words.size() < 2
                ? Optional.empty()
                : Optional.of(unsigned(words.get(0)) + (unsigned(words.get(1)) << Short.SIZE));
    }

    List<Signal> signals() {
        List<String> labels = parameters.texts("ANALOG:LABELS");
        List<String> units = parameters.texts("ANALOG:UNITS");
        List<String> descriptions = parameters.texts("ANALOG:DESCRIPTIONS");
        List<Double> ofPlates = parameters.numbers("FORCE_PLATFORM:CHANNEL");
        boolean plates = parameters.number("FORCE_PLATFORM:USED").orElse(0.0) > 0;
        OptionalDouble rate = rate();
        boolean typed = descriptions.stream().anyMatch(Names::isEmg);
        return IntStream.range(0, channels)
                .mapToObj(c -> {
                    String name = at(labels, c);
                    boolean named = Names.isEmg(name);
                    // A plate's channel often states the volts of its amplifier, though its scale makes them force.
                    String unit = plates && !named && ofPlates.contains(c + 1.0) ? "N" : at(units, c);
                    // A description may name a sensor that has EMG, and an accelerometer too.
                    boolean other = Names.isOtherSensor(name)
                            || (!unit.isEmpty() && Units.voltage(unit).isEmpty());
                    boolean emg = typed && (named || (Names.isEmg(at(descriptions, c)) && !other));
                    return new Signal(name, unit, rate, emg, 1);
                })
                .toList();
    }

    private static String at(List<String> texts, int channel) {
        return channel < texts.size() ? texts.get(channel) : "";
    }

    /** With the digits that 32 bits hold, so that 1259.259 stays that. */
    private OptionalDouble rate() {
        double rate = parameters
                .number("ANALOG:RATE")
                .filter(stated -> stated > 0)
                .orElse(processor.real(header, FRAME_RATE_AT) * samplesPerFrame);
        return rate > 0 && Float.isFinite((float) rate)
                ? OptionalDouble.of(Double.parseDouble(Float.toString((float) rate)))
                : OptionalDouble.empty();
    }
}
