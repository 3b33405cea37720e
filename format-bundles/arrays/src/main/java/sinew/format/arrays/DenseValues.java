package sinew.format.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import sinew.format.common.NumberType;

/** Numbers that lie one after another. */
record DenseValues(int[] shape, Runs runs) implements Values {
    /** Reads neighbouring numbers. */
    @FunctionalInterface
    interface Runs {
        void read(long index, int count, double[] out, int at) throws IOException;
    }

    /** Gives part of an array's bytes, in their byte order. */
    @FunctionalInterface
    interface Bytes {
        ByteBuffer read(long offset, int length) throws IOException;
    }

    static DenseValues of(int[] shape, NumberType type, Bytes bytes) {
        return new DenseValues(shape, (index, count, out, at) -> {
            ByteBuffer run = bytes.read(index * type.bytes(), Math.multiplyExact(count, type.bytes()));
            type.read(run, out, at, count);
        });
    }

    @Override
    public double[] read(int[] from, int[] size) throws IOException {
        double[] out = new double[Values.volume(size)];
        int outerAxes = shape.length;
        int run = 1;
        while (outerAxes > 0) {
            run *= size[--outerAxes];
            if (size[outerAxes] < shape[outerAxes]) break;
        }
        int[] place = from.clone();
        int at = 0;
        do {
            runs.read(Values.index(place, shape), run, out, at);
            at += run;
        } while (Values.advance(place, from, size, outerAxes));
        return out;
    }
}
