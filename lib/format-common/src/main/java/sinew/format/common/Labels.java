package sinew.format.common;

import sinew.api.Numbers;

/** Turns a column of numbers into labels, making a new text only when the number changes. */
public final class Labels {
    private double number = Double.NaN;
    private String text = "";

    /** Empty for NaN. */
    public String of(double value) {
        if (Double.compare(value, number) != 0) {
            number = value;
            text = Double.isNaN(value) ? "" : Numbers.plain(value);
        }
        return text;
    }
}
