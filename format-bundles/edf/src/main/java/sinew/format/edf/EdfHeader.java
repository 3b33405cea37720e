package sinew.format.edf;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.Texts;

/**
 * What precedes the data records.
 *
 * @param own true if Sinew wrote the file, so that its annotations are labels
 * @param records negative if the recorder never filled it in
 * @param seconds the length of one record
 */
record EdfHeader(
        Variant variant,
        boolean own,
        boolean continuous,
        long records,
        double seconds,
        int recordBytes,
        List<Signal> signals) {
    static final int FIXED_BYTES = 256;
    static final String OWN_RECORDING = "Startdate X X X Sinew";
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    /** One signal, which has {@code samples} values at {@code offset} in each record. */
    record Signal(String label, String transducer, String unit, double gain, double zero, int samples, int offset) {
        boolean isAnnotations() {
            return label.endsWith("DF Annotations");
        }
    }

    /** The fields that each signal has, in the file's order. All signals' values of one field stand together. */
    enum Field {
        LABEL(16),
        TRANSDUCER(80),
        UNIT(8),
        PHYSICAL_MINIMUM(8),
        PHYSICAL_MAXIMUM(8),
        DIGITAL_MINIMUM(8),
        DIGITAL_MAXIMUM(8),
        PREFILTERING(80),
        SAMPLES(8),
        RESERVED(32);

        final int width;

        Field(int width) {
            this.width = width;
        }
    }

    static EdfHeader read(InputStream in) throws IOException {
        byte[] fixed = take(in, FIXED_BYTES);
        Variant variant = Texts.hasAt(fixed, 0, Variant.BDF.signature) ? Variant.BDF : Variant.EDF;
        int count = Limits.check(whole(text(fixed, 252, 4), "number of signals"), Limits.COLUMNS, "signals");
        String[][] fields = new String[count][Field.values().length];
        for (Field field : Field.values()) {
            for (String[] signal : fields) signal[field.ordinal()] = text(take(in, field.width), 0, field.width);
        }
        List<Signal> signals = new ArrayList<>();
        int offset = 0;
        for (String[] field : fields) {
            Signal signal = signal(field, offset);
            signals.add(signal);
            offset = Limits.check(
                    offset + (long) signal.samples * variant.bytes, Limits.BLOCK_BYTES, "bytes in one record");
        }
        return new EdfHeader(
                variant,
                text(fixed, 88, 80).equals(OWN_RECORDING),
                !text(fixed, 192, 44).startsWith("DF+D", 1),
                (long) number(text(fixed, 236, 8), "number of records"),
                number(text(fixed, 244, 8), "length of a record"),
                offset,
                signals);
    }

    private static Signal signal(String[] fields, int offset) {
        double low = number(fields[Field.PHYSICAL_MINIMUM.ordinal()], "physical minimum");
        double high = number(fields[Field.PHYSICAL_MAXIMUM.ordinal()], "physical maximum");
        double digitalLow = number(fields[Field.DIGITAL_MINIMUM.ordinal()], "digital minimum");
        double digitalHigh = number(fields[Field.DIGITAL_MAXIMUM.ordinal()], "digital maximum");
        double gain = (high - low) / (digitalHigh - digitalLow);
        return new Signal(
                fields[Field.LABEL.ordinal()],
                fields[Field.TRANSDUCER.ordinal()],
                fields[Field.UNIT.ordinal()],
                gain,
                low - gain * digitalLow,
                whole(fields[Field.SAMPLES.ordinal()], "number of samples"),
                offset);
    }

    private static byte[] take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) throw new BadInputException("it is cut short within its EDF header");
        return bytes;
    }

    private static String text(byte[] bytes, int at, int width) {
        return Texts.decode(bytes, at, at + width).trim();
    }

    private static double number(String text, String what) {
        String dotted = text.replace(',', '.');
        if (!NUMBER.matcher(dotted).matches()) throw damaged(text, what);
        return Double.parseDouble(dotted);
    }

    private static int whole(String text, String what) {
        double number = number(text, what);
        if (number < 0 || number != (int) number) throw damaged(text, what);
        return (int) number;
    }

    private static BadInputException damaged(String text, String what) {
        return new BadInputException("its EDF header is damaged: the " + what + " is " + Names.quoted(text));
    }
}
