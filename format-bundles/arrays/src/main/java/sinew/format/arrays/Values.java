package sinew.format.arrays;

import java.io.IOException;

/** The numbers of an array, whose last axis varies fastest. */
interface Values {
    /** The box that starts at {@code from} and has {@code size} places along each axis, in the same order. */
    double[] read(int[] from, int[] size) throws IOException;

    /** It is cheapest to read multiples of this many places along the axis. */
    default int grain(int axis) {
        return 1;
    }

    static int volume(int[] size) {
        int volume = 1;
        for (int length : size) volume = Math.multiplyExact(volume, length);
        return volume;
    }

    /** Where a place comes in an array of that shape. */
    static long index(int[] place, int[] shape) {
        long index = 0;
        for (int axis = 0; axis < shape.length; axis++) index = index * shape[axis] + place[axis];
        return index;
    }

    /** Moves on to the next place of a box along its first axes, or returns false after the last. */
    static boolean advance(int[] place, int[] from, int[] size, int axes) {
        for (int axis = axes - 1; axis >= 0; axis--) {
            if (++place[axis] < from[axis] + size[axis]) return true;
            place[axis] = from[axis];
        }
        return false;
    }
}
