package sinew.format.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.format.common.Meaning;
import sinew.format.common.Names;

/**
 * One array of a file. Nothing of it is read until it is asked for.
 *
 * @param path such as {@code recSession.tdata}, {@code day1/emg}, or {@code emg@rate} for an attribute
 * @param shape as it is stored, with the fastest axis last
 * @param reversed true if its users know the axes in the opposite order, as in MATLAB
 * @param numbers empty unless it holds real numbers
 * @param texts gives nothing unless it holds text
 */
record Variable(
        String path,
        String type,
        int[] shape,
        boolean reversed,
        Optional<Values> numbers,
        Supplier<List<String>> texts) {

    static Variable ofNumbers(String path, int[] shape, boolean reversed, Values values) {
        return new Variable(path, "numbers", shape, reversed, Optional.of(values), List::of);
    }

    static Variable ofTexts(String path, Supplier<List<String>> texts) {
        return new Variable(path, "text", new int[0], false, Optional.empty(), texts);
    }

    static Variable other(String path, String type) {
        return new Variable(path, type, new int[0], false, Optional.empty(), List::of);
    }

    static int[] reverse(int[] shape) {
        return IntStream.range(0, shape.length)
                .map(axis -> shape[shape.length - 1 - axis])
                .toArray();
    }

    /** The path up to its own name, with the separator. */
    String parent() {
        return path.substring(
                0, 1 + Math.max(path.lastIndexOf('@'), Math.max(path.lastIndexOf('/'), path.lastIndexOf('.'))));
    }

    String name() {
        return path.substring(parent().length());
    }

    /** Its name without case or punctuation. */
    String key() {
        return Names.words(name()).replace(" ", "");
    }

    /** The stored axes in the order that its users know. */
    int[] axes() {
        int[] axes = IntStream.range(0, shape.length).toArray();
        return reversed ? reverse(axes) : axes;
    }

    /** Those of the axes that are longer than 1. */
    int[] longAxes() {
        return Arrays.stream(axes()).filter(axis -> shape[axis] > 1).toArray();
    }

    boolean isTable() {
        return numbers.isPresent()
                && longAxes().length <= 2
                && Arrays.stream(shape).allMatch(length -> length > 0);
    }

    boolean isVector() {
        return isTable() && longAxes().length == 1;
    }

    /** What its name says of it. The number of a cell is no part of that. */
    Meaning meaning() {
        return Meaning.of(name().replaceFirst("\\{\\d+}$", ""), "");
    }

    int length() {
        return Arrays.stream(shape).max().orElse(1);
    }

    OptionalDouble scalar() throws IOException {
        if (!isTable() || length() > 1) return OptionalDouble.empty();
        return OptionalDouble.of(numbers.orElseThrow().read(new int[shape.length], shape)[0]);
    }

    String description() {
        String size = Arrays.stream(axes())
                .mapToObj(axis -> String.valueOf(shape[axis]))
                .collect(Collectors.joining(" x "));
        return path + " (" + (size.isEmpty() ? type : size) + ")";
    }
}
