package sinew.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.format.Recording;
import sinew.format.common.Limits;
import sinew.format.common.NumberType;

/** The layout of an NPY file: a signature, a version, a Python dictionary as text, and the numbers. */
final class NpyFile {
    static final String SIGNATURE = "\223NUMPY";
    private static final int LENGTH_AT = 8;
    private static final int WRITTEN_HEADER_BYTES = 128;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([fiub])(\\d{1,2})['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]{0,400})\\)");
    private static final Pattern LENGTH = Pattern.compile("\\d+");

    private NpyFile() {}

    static Catalog read(FileChannel file) throws IOException {
        int version = read(file, SIGNATURE.length(), 1).get();
        if (version < 1 || version > 3)
            throw new BadInputException("it is NPY version " + version + "; Sinew reads 1 to 3");
        NumberType lengthType = version == 1 ? NumberType.UINT16 : NumberType.UINT32;
        long stated = (long) lengthType.read(read(file, LENGTH_AT, lengthType.bytes()));
        int length = Limits.check(stated, Limits.LINE_BYTES, "bytes of header");
        String header = ISO_8859_1
                .decode(read(file, LENGTH_AT + lengthType.bytes(), length))
                .toString();
        Matcher descr = TYPE.matcher(header);
        Matcher fortran = ORDER.matcher(header);
        Matcher lengths = SHAPE.matcher(header);
        if (!fortran.find() || !lengths.find()) throw new BadInputException("its NPY header is damaged");
        if (!descr.find()) {
            throw new BadInputException(
                    "it holds objects, records or text; save a plain array of real numbers instead");
        }
        int bytes = Integer.parseInt(descr.group(3));
        NumberType type = descr.group(2).equals("f")
                ? NumberType.floating(bytes)
                : NumberType.integer(bytes, descr.group(2).equals("i"));
        ByteOrder order = descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        int[] known = LENGTH.matcher(lengths.group(1))
                .results()
                .map(MatchResult::group)
                .mapToInt(text -> Limits.check((long) Double.parseDouble(text), Integer.MAX_VALUE, "rows"))
                .toArray();
        long start = (long) LENGTH_AT + lengthType.bytes() + length;
        double size = bytes;
        for (int axis : known) size *= axis;
        if (size > (double) (file.size() - start)) {
            throw new BadInputException("it is cut short: it has " + (file.size() - start) + " of its " + (long) size
                    + " bytes of samples");
        }
        boolean reversed = fortran.group(1).equals("True");
        int[] shape = reversed ? Variable.reverse(known) : known;
        Values values = DenseValues.of(
                shape,
                type,
                (offset, count) -> read(file, start + offset, count).order(order));
        Catalog catalog = new Catalog();
        catalog.add(Variable.ofNumbers("array", shape, reversed, values));
        return catalog;
    }

    private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) throw new EOFException();
        }
        return bytes.flip();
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
