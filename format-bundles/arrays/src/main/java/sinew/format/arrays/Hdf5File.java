package sinew.format.arrays;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Limits;
import sinew.format.common.NumberType;

/** The variables of an HDF5 file, which may be MATLAB's. Links are not followed. */
final class Hdf5File {
    private static final Set<String> MATLAB_NUMBERS = Set.of(
            "double", "single", "logical", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");

    private final HdfFile file;
    private final boolean matlab;
    private final Catalog catalog = new Catalog();
    private final Set<Long> visited = new HashSet<>();

    private Hdf5File(HdfFile file, boolean matlab) {
        this.file = file;
        this.matlab = matlab;
    }

    static Recording open(Source source, ReadOptions options, boolean matlab) throws IOException {
        FileChannel channel = FileChannel.open(source.file());
        ReadErrors damage = new ReadErrors(matlab ? "MATLAB 7.3" : "HDF5");
        return ArrayRecording.open(
                channel, damage, () -> new Hdf5File(new HdfFile(channel), matlab).list(), source, options);
    }

    static void write(Map<String, Object> variables, Path path) {
        try (WritableHdfFile out = HdfFile.write(path)) {
            variables.forEach(out::putDataset);
        }
    }

    private Catalog list() {
        long expected = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
        if (file.size() < expected) {
            throw new BadInputException("it is cut short: it has " + file.size() + " of its " + expected + " bytes");
        }
        visit(file, "", 0);
        return catalog;
    }

    private void visit(Node node, String path, int depth) {
        Limits.check(depth, Limits.NESTING, "levels of groups");
        if (node.isLink() || !visited.add(node.getAddress())) return;
        if (!matlab) node.getAttributes().forEach((name, value) -> catalog.add(attribute(path + "@" + name, value)));
        if (node instanceof Dataset dataset) {
            catalog.add(matlab ? matlabVariable(dataset, path) : variable(dataset, path));
        } else if (matlab && node.getAttribute("MATLAB_sparse") != null) {
            catalog.add(Variable.other(path, "sparse"));
        } else if (node instanceof Group group) {
            String prefix = path.isEmpty() ? "" : path + (matlab ? "." : "/");
            for (Node child : group) {
                // MATLAB keeps the contents of cells and objects under #refs# and #subsystem#.
                if (!matlab || !child.getName().startsWith("#")) visit(child, prefix + child.getName(), depth + 1);
            }
        }
    }

    private static Variable attribute(String path, Attribute attribute) {
        if (attribute.isEmpty()) return Variable.other(path, "empty");
        if (attribute.getJavaType() == String.class) return Variable.ofTexts(path, () -> texts(attribute.getData()));
        if (attribute.getSize() != 1 || !(attribute.getDataType() instanceof OrderedDataType))
            return Variable.other(path, "attribute");
        return Variable.ofNumbers(path, new int[0], false, (from, size) -> {
            Object data = attribute.getData();
            while (data.getClass().isArray()) data = Array.get(data, 0);
            return new double[] {data instanceof Number number ? number.doubleValue() : Double.NaN};
        });
    }

    private static List<String> texts(Object data) {
        return data instanceof Object[] array
                ? Arrays.stream(array)
                        .flatMap(element -> texts(element).stream())
                        .toList()
                : List.of(data.toString());
    }

    private Variable variable(Dataset dataset, String path) {
        if (dataset.getJavaType() == String.class && !dataset.isEmpty()) {
            return Variable.ofTexts(path, () -> texts(dataset.getData()));
        }
        return values(dataset)
                .map(values -> Variable.ofNumbers(path, dataset.getDimensions(), matlab, values))
                .orElseGet(() -> Variable.other(path, dataset.isCompound() ? "compound" : "not numbers"));
    }

    private Variable matlabVariable(Dataset dataset, String path) {
        String type = matlabClass(dataset);
        if (MATLAB_NUMBERS.contains(type)) return variable(dataset, path);
        if (type.equals("char")) return Variable.ofTexts(path, () -> characterRows(dataset));
        return new Variable(
                path,
                type,
                new int[0],
                true,
                Optional.empty(),
                () -> type.equals("cell") ? cellTexts(dataset) : List.of());
    }

    private static String matlabClass(Node node) {
        if (node.getAttribute("MATLAB_empty") != null) return "empty";
        Attribute type = node.getAttribute("MATLAB_class");
        return type == null ? "struct array" : type.getData().toString();
    }

    private static List<String> characterRows(Dataset dataset) {
        int[] codes = (int[]) dataset.getDataFlat();
        int rows = dataset.getDimensions()[dataset.getDimensions().length - 1];
        return IntStream.range(0, rows)
                .mapToObj(row -> {
                    StringBuilder text = new StringBuilder();
                    for (int at = row; at < codes.length; at += rows) text.append((char) codes[at]);
                    return text.toString().strip();
                })
                .toList();
    }

    private List<String> cellTexts(Dataset cell) {
        return Arrays.stream((long[]) cell.getDataFlat())
                .mapToObj(file::getNodeByAddress)
                .map(node -> matlabClass(node).equals("char") ? String.join(" ", characterRows((Dataset) node)) : "")
                .toList();
    }

    private Optional<Values> values(Dataset dataset) {
        NumberType type;
        if (dataset.getDataType() instanceof FixedPoint integer)
            type = NumberType.integer(integer.getSize(), integer.isSigned());
        else if (dataset.getDataType() instanceof FloatingPoint real) type = NumberType.floating(real.getSize());
        else return Optional.empty();
        ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
        if (dataset instanceof ChunkedDataset chunked) return Optional.of(new ChunkedValues(chunked, type, order));
        if (dataset.isEmpty()) return Optional.empty();
        DenseValues.Bytes bytes = dataset instanceof ContiguousDataset contiguous
                ? (offset, length) -> file.getHdfBackingStorage()
                        .readBufferFromAddress(contiguous.getDataAddress() + offset, length)
                        .order(order)
                : (offset, length) -> ((DatasetBase) dataset)
                        .getDataBuffer()
                        .slice((int) offset, length)
                        .order(order);
        return Optional.of(DenseValues.of(dataset.getDimensions(), type, bytes));
    }
}
