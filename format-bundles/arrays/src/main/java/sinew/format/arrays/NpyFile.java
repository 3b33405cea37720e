package sinew.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Limits;
import sinew.format.common.NumberType;

/** The layout of an NPY file: a signature, a version, a Python dictionary as text, and the numbers. */
final class NpyFile {
    static final String SIGNATURE = "\223NUMPY";
    private static final int LENGTH_AT = 8;
    private static final int WRITTEN_HEADER_BYTES = 128;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([fiubUS])(\\d{1,5})['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,400})\\)");
    private static final Pattern LENGTH = Pattern.compile("\\d+");

    private NpyFile() {}

    /** The one array of a file by itself. */
    static Catalog read(Source source, ArrayBytes bytes) throws IOException {
        Variable array = variable("array", source, bytes);
        if (array.numbers().isEmpty()) {
            throw new BadInputException(
                    "it holds objects, records or text; save a plain array of real numbers instead");
        }
        Catalog catalog = new Catalog();
        catalog.add(array);
        return catalog;
    }

    static Variable variable(String name, Source source, ArrayBytes file) throws IOException {
        String header;
        long start;
        try (InputStream in = source.open()) {
            int version = take(in, LENGTH_AT).get(SIGNATURE.length());
            if (version < 1 || version > 3)
                throw new BadInputException("it is NPY version " + version + "; Sinew reads 1 to 3");
            NumberType lengthType = version == 1 ? NumberType.UINT16 : NumberType.UINT32;
            long stated = (long) lengthType.read(take(in, lengthType.bytes()));
            header = ISO_8859_1
                    .decode(take(in, Limits.check(stated, Limits.LINE_BYTES, "bytes of header")))
                    .toString();
            start = LENGTH_AT + lengthType.bytes() + stated;
        }
        Matcher descr = TYPE.matcher(header);
        Matcher fortran = ORDER.matcher(header);
        Matcher lengths = SHAPE.matcher(header);
        if (!fortran.find() || !lengths.find()) throw new BadInputException("its NPY header is damaged");
        if (!descr.find()) return Variable.other(name, "objects, records or complex numbers, which are not read");
        String kind = descr.group(2);
        int bytes = Integer.parseInt(descr.group(3)) * (kind.equals("U") ? Integer.BYTES : 1);
        ByteOrder order = descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        int[] known = LENGTH.matcher(lengths.group(1))
                .results()
                .map(MatchResult::group)
                .mapToInt(text -> Limits.check((long) Double.parseDouble(text), Integer.MAX_VALUE, "rows"))
                .toArray();
        double count = Arrays.stream(known).asDoubleStream().reduce(1, (a, b) -> a * b);
        DenseValues.Bytes stored = file.of(source, start, count * bytes);
        if (kind.equals("U") || kind.equals("S")) {
            Charset charset =
                    kind.equals("S") ? UTF_8 : Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
            List<String> texts = new NpyTexts(stored, bytes == 0 ? 0 : (int) count, bytes, charset);
            return Variable.ofTexts(name, () -> texts);
        }
        NumberType type = kind.equals("f") ? NumberType.floating(bytes) : NumberType.integer(bytes, kind.equals("i"));
        boolean reversed = fortran.group(1).equals("True");
        int[] shape = reversed ? Variable.reverse(known) : known;
        Values values = DenseValues.of(
                shape, type, (offset, length) -> stored.read(offset, length).order(order));
        return Variable.ofNumbers(name, shape, reversed, values);
    }

    private static ByteBuffer take(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) throw new EOFException();
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static void write(Recording recording, Path path) throws IOException {
        double[] frame = new double[recording.header().channels()];
        ByteBuffer bytes = ByteBuffer.allocate(frame.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long rows = 0;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            out.write(new byte[WRITTEN_HEADER_BYTES]);
            for (; recording.next(frame); rows++) {
                bytes.asDoubleBuffer().put(frame);
                out.write(bytes.array());
            }
        }
        int length = WRITTEN_HEADER_BYTES - LENGTH_AT - Short.BYTES;
        String dictionary = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + frame.length + "), }";
        String header = SIGNATURE + "\1\0" + (char) length + "\0" + dictionary
                + " ".repeat(length - dictionary.length() - 1) + "\n";
        try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
            out.write(header.getBytes(ISO_8859_1));
        }
    }
}
