package sinew.core.store;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A way to store samples that gives back the very same bits: each is a stored number times its channel's scale. An
 * amplifier's samples are whole counts times the step of its converter, and that step is found from the samples, so
 * that it works for any driver and any file.
 */
public final class SampleForm {
    /** The step is sought among this many values, and then checked on all of them. */
    private static final int SEARCHED_VALUES = 4096;

    /** The closest two of few values may be this many steps apart. */
    private static final int MOST_STEPS_APART = 4096;

    /** How the numbers are stored, the narrowest first. Stored files name a type by its place here. */
    public enum Type {
        INT8(Byte.BYTES),
        INT16(Short.BYTES),
        INT32(Integer.BYTES),
        FLOAT32(Float.BYTES),
        FLOAT64(Double.BYTES);

        private final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }

        public int bytes() {
            return bytes;
        }

        private double nearest(double number) {
            return switch (this) {
                case INT8 -> (byte) Math.rint(number);
                case INT16 -> (short) Math.rint(number);
                case INT32 -> (int) Math.rint(number);
                case FLOAT32 -> (float) number;
                case FLOAT64 -> number;
            };
        }
    }

    private final Type type;
    private final double[] scales;

    public SampleForm(Type type, double[] scales) {
        this.type = type;
        this.scales = scales.clone();
    }

    public static SampleForm unscaled(Type type, int channels) {
        return new SampleForm(type, filled(channels, 1));
    }

    /** The narrowest form with one scale for all channels that holds these rows, and values as large as the reach. */
    public static SampleForm withOneScale(List<double[]> rows, int channels, double reach) {
        int every = 1 + (int) ((long) rows.size() * channels / SEARCHED_VALUES);
        double[] some = IntStream.iterate(0, row -> row < rows.size(), row -> row + every)
                .mapToObj(rows::get)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return narrowest(rows, filled(channels, stepOf(some).orElse(1)), reach);
    }

    /** Likewise with a scale for each channel, as sensors of several kinds have. */
    public static SampleForm withOwnScales(List<double[]> rows, int channels) {
        int every = 1 + rows.size() / SEARCHED_VALUES;
        double[] scales = new double[channels];
        for (int c = 0; c < channels; c++) {
            int column = c;
            double[] some = IntStream.iterate(0, row -> row < rows.size(), row -> row + every)
                    .mapToDouble(row -> rows.get(row)[column])
                    .filter(Double::isFinite)
                    .toArray();
            scales[c] = binaryStepOf(some).orElseGet(() -> stepOf(some).orElse(1));
        }
        return narrowest(rows, scales, 0);
    }

    private static SampleForm narrowest(List<double[]> rows, double[] scales, double reach) {
        List<SampleForm> forms = List.of(
                new SampleForm(Type.INT8, scales),
                new SampleForm(Type.INT16, scales),
                unscaled(Type.FLOAT32, scales.length),
                new SampleForm(Type.INT32, scales),
                // Counts with a NaN among them.
                new SampleForm(Type.FLOAT32, scales));
        for (SampleForm form : forms) {
            if (form.reaches(reach) && form.holds(rows)) return form;
        }
        return unscaled(Type.FLOAT64, scales.length);
    }

    /** The number of which all finite values are whole multiples, if one is found. It is 1 for whole numbers. */
    private static OptionalDouble stepOf(double[] values) {
        double[] sizes = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .distinct()
                .toArray();
        if (isStep(1, sizes)) return OptionalDouble.of(1);
        double largest = sizes[sizes.length - 1];
        double closest = largest;
        for (int i = 0; i < sizes.length; i++) {
            double distance = sizes[i] - (i == 0 ? 0 : sizes[i - 1]);
            if (distance > 0) closest = Math.min(closest, distance);
        }
        for (int apart = 1; apart <= MOST_STEPS_APART; apart++) {
            // A difference has lost digits, which the largest value gives back, all but the last.
            double near = largest / Math.rint(largest / closest * apart);
            for (double step : new double[] {near, Math.nextUp(near), Math.nextDown(near)}) {
                if (isStep(step, sizes)) return OptionalDouble.of(step);
            }
        }
        return OptionalDouble.empty();
    }

    /** Motion sensors divide 16 bits by a power of two, which even a few values show. */
    private static OptionalDouble binaryStepOf(double[] values) {
        return IntStream.range(0, Short.SIZE)
                .mapToDouble(bits -> Math.scalb(1.0, -bits))
                .filter(step ->
                        Arrays.stream(values).allMatch(value -> Type.INT16.nearest(value / step) * step == value))
                .findFirst();
    }

    private static boolean isStep(double step, double[] values) {
        for (double value : values) {
            if (Type.INT32.nearest(value / step) * step != value) return false;
        }
        return true;
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public Type type() {
        return type;
    }

    public double scale(int channel) {
        return scales[channel];
    }

    private boolean reaches(double value) {
        boolean whole = type != Type.FLOAT32 && type != Type.FLOAT64;
        double counts = Math.scalb(1.0, Byte.SIZE * type.bytes - 1);
        return !whole || Arrays.stream(scales).allMatch(scale -> value <= counts * scale);
    }

    private boolean holds(List<double[]> rows) {
        double[] stored = new double[scales.length];
        for (double[] row : rows) {
            if (!encode(row, stored)) return false;
        }
        return true;
    }

    /** Writes the numbers to store for a row, and returns false if they would not give it back. */
    public boolean encode(double[] row, double[] stored) {
        if (type == Type.FLOAT64) {
            System.arraycopy(row, 0, stored, 0, scales.length);
            return true;
        }
        for (int c = 0; c < scales.length; c++) {
            double count = row[c] / scales[c];
            stored[c] = type.nearest(scales[c] == 1 ? count : Math.rint(count));
            if (Double.compare(stored[c] * scales[c], row[c]) != 0) return false;
        }
        return true;
    }
}
