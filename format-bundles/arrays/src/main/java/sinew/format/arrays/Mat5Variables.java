package sinew.format.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MAT 5 file, which are all held in memory. */
final class Mat5Variables {
    private static final long MOST_BYTES = 4L << 30;
    private static final int READ_BUFFER_BYTES = 1 << 16;

    private Mat5Variables() {}

    static Catalog read(InputStream in) throws IOException {
        MatFile file = Mat5.newReader(Sources.wrapInputStream(in, READ_BUFFER_BYTES))
                .setBufferAllocator(new Budget())
                .setMaxInflateBufferSize(READ_BUFFER_BYTES)
                .disableSubsystemProcessing()
                .readMat();
        Catalog catalog = new Catalog();
        for (MatFile.Entry entry : file.getEntries()) add(catalog, entry.getName(), entry.getValue(), 0);
        return catalog;
    }

    private static void add(Catalog catalog, String path, Array array, int depth) {
        Limits.check(depth, Limits.NESTING, "levels of structs");
        if (array instanceof Struct struct && struct.getNumElements() == 1) {
            for (String field : struct.getFieldNames()) add(catalog, path + "." + field, struct.get(field), depth + 1);
        } else if (array instanceof Matrix matrix && !(array instanceof Sparse) && !matrix.isComplex()) {
            int[] shape = Variable.reverse(matrix.getDimensions());
            catalog.add(Variable.ofNumbers(path, shape, true, new DenseValues(shape, (index, count, out, at) -> {
                for (int i = 0; i < count; i++) out[at + i] = matrix.getDouble((int) index + i);
            })));
        } else if (array instanceof Char text) {
            catalog.add(Variable.ofTexts(path, () -> rows(text)));
        } else if (array instanceof Cell cell && elements(cell).stream().allMatch(Char.class::isInstance)) {
            catalog.add(Variable.ofTexts(
                    path,
                    () -> elements(cell).stream()
                            .map(text -> String.join(" ", rows((Char) text)))
                            .toList()));
        } else if (array instanceof Cell cell) {
            for (int i = 0; i < cell.getNumElements(); i++)
                add(catalog, path + "{" + (i + 1) + "}", cell.get(i), depth + 1);
        } else {
            catalog.add(Variable.other(path, array.getType().toString().toLowerCase(Locale.ROOT)));
        }
    }

    private static List<Array> elements(Cell cell) {
        return IntStream.range(0, cell.getNumElements())
                .<Array>mapToObj(cell::get)
                .toList();
    }

    private static List<String> rows(Char text) {
        if (text.getNumElements() == 0) return List.of();
        return IntStream.range(0, text.getNumRows())
                .mapToObj(row -> text.getRow(row).strip())
                .toList();
    }

    static void write(Map<String, Object> variables, Path path) throws IOException {
        try (MatFile file = Mat5.newMatFile();
                var sink = Sinks.newStreamingFile(path.toFile())) {
            variables.forEach((name, value) -> file.addArray(name, array(value)));
            Mat5.newWriter(sink).setDeflateLevel(0).writeMat(file);
        }
    }

    private static Array array(Object value) {
        if (value instanceof Double number) return Mat5.newScalar(number);
        if (value instanceof String text) return Mat5.newString(text);
        if (value instanceof String[] texts) {
            Cell cell = Mat5.newCell(1, texts.length);
            for (int i = 0; i < texts.length; i++) cell.set(i, Mat5.newString(texts[i]));
            return cell;
        }
        if (value instanceof double[] column) {
            Matrix vector = Mat5.newMatrix(column.length, 1);
            for (int row = 0; row < column.length; row++) vector.setDouble(row, column[row]);
            return vector;
        }
        double[][] rows = (double[][]) value;
        Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length; column++) matrix.setDouble(row, column, rows[row][column]);
        }
        return matrix;
    }

    /** Refuses a file that unpacks to more than fits, before it has done so. */
    private static final class Budget implements BufferAllocator {
        private final long limit = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4 * 3);
        private long spent;

        @Override
        public ByteBuffer allocate(int bytes) {
            spent += bytes;
            if (spent > limit) {
                throw new BadInputException("it is damaged, or unpacks to more than the limit of " + (limit >> 20)
                        + " MB; a file saved with -v7.3 is read in parts");
            }
            return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
