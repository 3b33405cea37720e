package sinew.format.text;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** Reads decimal numbers from bytes, rounded exactly as {@link Double#parseDouble} does, which is the last resort. */
final class NumberParser {
    private static final int MOST_DIGITS = 19;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private double value;
    private byte mark;

    /** The number last read. */
    double value() {
        return value;
    }

    /** Its decimal mark, or 0 if it had none. */
    byte mark() {
        return mark;
    }

    /** Reads the number that begins at {@code from} and returns where it ends, which is {@code from} if none does. */
    int parse(byte[] bytes, int from, int to, boolean decimalComma) {
        if (from == to) return from;
        boolean negative = bytes[from] == '-';
        int first = from + (negative || bytes[from] == '+' ? 1 : 0);
        int at = first;
        long digits = 0;
        while (at < to && isDigit(bytes[at])) digits = 10 * digits + (bytes[at++] - '0');
        int count = at - first;
        int exponent = 0;
        mark = 0;
        if (at < to && (bytes[at] == '.' || (decimalComma && bytes[at] == ','))) {
            mark = bytes[at];
            int fraction = ++at;
            while (at < to && isDigit(bytes[at])) digits = 10 * digits + (bytes[at++] - '0');
            exponent = fraction - at;
            count -= exponent;
        }
        if (count == 0) return from;
        if (at < to && (bytes[at] | 0x20) == 'e') {
            int next = at + 1;
            boolean small = next < to && bytes[next] == '-';
            if (small || (next < to && bytes[next] == '+')) next++;
            int power = 0;
            while (next < to && isDigit(bytes[next])) {
                power = Math.min(10 * power + (bytes[next++] - '0'), 100_000_000);
                at = next;
            }
            exponent += small ? -power : power;
        }
        boolean fits = count <= MOST_DIGITS || count - leadingZeros(bytes, first, at) <= MOST_DIGITS;
        double size = fits ? scale(digits, exponent) : Double.NaN;
        if (Double.isNaN(size)) size = slowly(bytes, first, at);
        value = Double.longBitsToDouble(Double.doubleToRawLongBits(size) | (negative ? Long.MIN_VALUE : 0));
        return at;
    }

    private static boolean isDigit(byte b) {
        return (char) (b - '0') <= 9;
    }

    private int leadingZeros(byte[] bytes, int from, int to) {
        int zeros = 0;
        for (int at = from; at < to && (bytes[at] == '0' || bytes[at] == mark); at++) {
            if (bytes[at] == '0') zeros++;
        }
        return zeros;
    }

    private static double slowly(byte[] bytes, int from, int to) {
        return Double.parseDouble(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).replace(',', '.'));
    }

    /** The unsigned digits times a power of ten; NaN if the rounding cannot be decided quickly. */
    private static double scale(long digits, int exponent) {
        // Both operands are exact, so the one operation rounds correctly (Clinger 1990).
        if (digits >>> 53 == 0 && Math.abs(exponent) < EXACT_POWERS.length) {
            if (exponent == 0) return (double) digits;
            return exponent < 0 ? (double) digits / EXACT_POWERS[-exponent] : (double) digits * EXACT_POWERS[exponent];
        }
        if (digits == 0) return 0;
        return Math.abs(exponent) <= WidePowers.RANGE ? WidePowers.scale(digits, exponent) : Double.NaN;
    }

    /** Powers of ten cut to their leading 64 bits, after Lemire 2021. */
    private static final class WidePowers {
        static final int RANGE = 64;
        private static final int HEADROOM_BITS = 320;
        private static final long[] BITS = new long[2 * RANGE + 1];
        private static final int[] SHIFTS = new int[2 * RANGE + 1];

        static {
            BigInteger one = BigInteger.ONE.shiftLeft(HEADROOM_BITS);
            for (int exponent = -RANGE; exponent <= RANGE; exponent++) {
                BigInteger ten = BigInteger.TEN.pow(Math.abs(exponent));
                BigInteger power = exponent < 0 ? one.divide(ten) : one.multiply(ten);
                int excess = power.bitLength() - Long.SIZE;
                BITS[exponent + RANGE] = power.shiftRight(excess).longValue();
                SHIFTS[exponent + RANGE] = excess - HEADROOM_BITS;
            }
        }

        static double scale(long digits, int exponent) {
            int zeros = Long.numberOfLeadingZeros(digits);
            long a = digits << zeros;
            long b = BITS[exponent + RANGE];
            // Both have their top bit set, which makes this the unsigned product. It is too small by less than 2.
            long high = Math.multiplyHigh(a, b) + a + b;
            int dropped = high < 0 ? 11 : 10;
            long rest = high & ((1L << dropped) - 1);
            long half = 1L << (dropped - 1);
            if (rest == half || rest == half - 1) return Double.NaN;
            long significand = (high >>> dropped) + (rest > half ? 1 : 0);
            int power = dropped + Long.SIZE - zeros + SHIFTS[exponent + RANGE];
            return (double) significand * Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
        }
    }
}
