package sinew.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text that reads the same in every locale. */
public final class Numbers {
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

    private static String text(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
