package sinew.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text that reads the same in every locale. */
public final class Numbers {
    /** A double keeps every decimal number of 15 digits. */
    private static final double EXACT_UNITS = 1e15;

    private Numbers() {}

    /** Plain decimal digits that read back as the same value: {@code 200} and {@code 0.00001}, never {@code 1.0E-5}. */
    public static String plain(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Like {@link #plain}, rounded to that many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    /** Like {@link #plain}, rounded to that many decimal places, from 0 to 15. For usual values it is much quicker. */
    public static String decimals(double value, int places) {
        double scale = Math.pow(10, places);
        double units = Math.rint(value * scale);
        if (!(Math.abs(units) < EXACT_UNITS)) return plain(Double.isFinite(units) ? units / scale : value);
        long digits = (long) units;
        int kept = places;
        for (; kept > 0 && digits % 10 == 0; kept--) digits /= 10;
        return BigDecimal.valueOf(digits, kept).toPlainString();
    }

    /** A count with a noun that takes an s in the plural: {@code 1 channel}, {@code 8 channels}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String text(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
