package sinew.format.c3d;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Texts;

/** The parameters of a file, by names such as {@code ANALOG:RATE}. They are a chain of records, each naming the next. */
final class Parameters {
    private static final int FIRST_RECORD = 4;
    private static final int TEXT = -1;

    /** The type is the bytes of one value, or {@link #TEXT}; the first dimension of a text is its length. */
    private record Parameter(int group, String name, int type, int firstDimension, int at, int count) {}

    private final ByteBuffer bytes;
    private final Processor processor;
    private final Map<String, Parameter> byName = new HashMap<>();

    Parameters(ByteBuffer bytes, Processor processor) {
        this.bytes = bytes;
        this.processor = processor;
        Map<Integer, String> groups = new HashMap<>();
        List<Parameter> found = new ArrayList<>();
        for (int at = FIRST_RECORD; at + 2 <= bytes.limit() && bytes.get(at) != 0 && bytes.get(at + 1) != 0; ) {
            int group = bytes.get(at + 1);
            int link = at + 2 + Math.abs(bytes.get(at));
            if (link + 2 > bytes.limit()) break;
            String name = text(at + 2, link).toUpperCase(Locale.ROOT);
            if (group < 0) groups.put(-group, name);
            else parameter(group, name, link + 2).ifPresent(found::add);
            if (bytes.getShort(link) == 0) break;
            at = link + Short.toUnsignedInt(bytes.getShort(link));
        }
        for (Parameter each : found) byName.putIfAbsent(groups.get(each.group()) + ":" + each.name(), each);
    }

    /** Empty if it is damaged, as the last one of many real files is. One that is needed is missed later. */
    private Optional<Parameter> parameter(int group, String name, int from) {
        if (from + 2 > bytes.limit()) return Optional.empty();
        int type = bytes.get(from);
        int at = from + 2 + Byte.toUnsignedInt(bytes.get(from + 1));
        if (at > bytes.limit() || !List.of(TEXT, 1, 2, 4).contains(type)) return Optional.empty();
        double count = 1;
        for (int d = from + 2; d < at; d++) count *= Byte.toUnsignedInt(bytes.get(d));
        if (!(at + count * Math.abs(type) <= bytes.limit())) return Optional.empty();
        int first = at == from + 2 ? 1 : Byte.toUnsignedInt(bytes.get(from + 2));
        return Optional.of(new Parameter(group, name, type, first, at, (int) count));
    }

    private String text(int from, int to) {
        byte[] text = new byte[to - from];
        bytes.get(from, text);
        return Texts.decode(text, 0, text.length).trim();
    }

    /** With integers of 16 bits taken as signed. */
    List<Double> numbers(String name) {
        return continued(name, parameter -> {
            List<Double> values = new ArrayList<>();
            for (int i = 0; parameter.type() != TEXT && i < Math.min(parameter.count(), Limits.COLUMNS); i++) {
                int at = parameter.at() + i * parameter.type();
                values.add(
                        switch (parameter.type()) {
                            case 1 -> (double) Byte.toUnsignedInt(bytes.get(at));
                            case 2 -> (double) bytes.getShort(at);
                            default -> processor.real(bytes, at);
                        });
            }
            return values;
        });
    }

    List<String> texts(String name) {
        return continued(name, parameter -> {
            List<String> values = new ArrayList<>();
            int length = parameter.firstDimension();
            int end = parameter.at() + Math.min(parameter.count(), length * Limits.COLUMNS);
            for (int at = parameter.at(); parameter.type() == TEXT && at < end; at += length) {
                values.add(text(at, at + length));
            }
            return values;
        });
    }

    /** A list has 255 entries at most, and goes on under its name with 2, 3 and so on after it. */
    private <T> List<T> continued(String name, Function<Parameter, List<T>> values) {
        List<T> all = new ArrayList<>();
        Parameter part = byName.get(name);
        for (int next = 2; part != null && all.size() < Limits.COLUMNS; part = byName.get(name + next++)) {
            all.addAll(values.apply(part));
        }
        return all;
    }

    Optional<Double> number(String name) {
        return numbers(name).stream().findFirst();
    }

    /** A count of 16 bits has no sign. */
    static long unsigned(double stored) {
        return stored < 0 ? (long) stored & 0xffff : (long) stored;
    }

    /** A number for each of so many channels; the implied one for all if the file has none. */
    double[] forEach(int channels, String name, double implied) {
        List<Double> values = numbers(name);
        if (!values.isEmpty() && values.size() < channels) {
            throw new BadInputException(
                    "its " + name + " has values for " + values.size() + " of its " + channels + " analog channels");
        }
        double[] each = new double[channels];
        for (int c = 0; c < channels; c++) each[c] = values.isEmpty() ? implied : values.get(c);
        return each;
    }
}
