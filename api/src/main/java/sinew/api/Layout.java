package sinew.api;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the electrodes sit. Channels fill a grid row by row; a ring is one row that closes around the arm. */
public record Layout(Shape shape, int rows, int columns) {
    private static final int LARGEST_USUAL_RING = 16;
    private static final Pattern GRID = Pattern.compile("grid:([1-9]\\d{0,3})x([1-9]\\d{0,3})");

    /** The kind of arrangement. */
    public enum Shape {
        RING,
        GRID,
        UNKNOWN
    }

    public static Layout ring(int channels) {
        return new Layout(Shape.RING, 1, channels);
    }

    public static Layout grid(int rows, int columns) {
        return new Layout(Shape.GRID, rows, columns);
    }

    public static Layout unknown(int channels) {
        return new Layout(Shape.UNKNOWN, 1, channels);
    }

    /** What is assumed when nobody says: a ring up to 16 channels, and nothing beyond. */
    public static Layout usual(int channels) {
        return channels <= LARGEST_USUAL_RING ? ring(channels) : unknown(channels);
    }

    /** Reads {@code ring}, {@code grid:RxC} or {@code unknown}, for a signal of that many channels. */
    public static Layout parse(String text, int channels) {
        if (text.equals("ring")) return ring(channels);
        if (text.equals("unknown")) return unknown(channels);
        Matcher size = GRID.matcher(text);
        if (!size.matches()) {
            throw new BadInputException("the layout must be ring or grid:RxC, such as grid:8x8, not '" + text + "'");
        }
        Layout grid = grid(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
        if (grid.channels() != channels) {
            throw new BadInputException(
                    "the layout " + text + " has " + grid.channels() + " electrodes, but the signal has " + channels);
        }
        return grid;
    }

    public int channels() {
        return rows * columns;
    }

    @Override
    public String toString() {
        return shape == Shape.GRID ? "grid:" + rows + "x" + columns : Settings.spelling(shape);
    }
}
