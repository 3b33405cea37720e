package sinew.format.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables of 300 rows at 1 kHz, from a row in which each {@code {kind}} stands for a column's value. */
final class MadeUp {
    private static final int ROWS = 300;
    private static final Pattern KIND = Pattern.compile("\\{(\\w+)}");

    private MadeUp() {}

    static String table(String above, String row) {
        return IntStream.range(0, ROWS)
                .mapToObj(i -> KIND.matcher(row).replaceAll(kind -> cell(kind.group(1), i)) + "\n")
                .collect(Collectors.joining("", above.isEmpty() ? "" : above + "\n", ""));
    }

    static double[][] values(String... kinds) {
        return IntStream.range(0, ROWS)
                .mapToObj(i -> Arrays.stream(kinds)
                        .mapToDouble(kind -> Double.parseDouble(cell(kind, i)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String cell(String kind, int i) {
        double noise = new SplittableRandom(1000L * kind.hashCode() + i).nextGaussian();
        return switch (kind) {
            case "a", "b", "n" -> decimals(0.1 * noise);
            case "A", "B" -> String.valueOf(Math.round(512 + 40 * noise));
            case "i", "ms" -> String.valueOf(i);
            case "i16" -> String.valueOf((i + 5) % 16);
            case "i256" -> String.valueOf((i + 100) % 256);
            case "t" -> decimals(i / 1000.0);
            case "minutes" -> String.valueOf(i / 60_000.0);
            case "millis" -> String.valueOf(8000 + 5 * i + (noise > 0 ? 1 : 0));
            case "arrival" -> String.valueOf(1_700_000_000_000_000L + (i - i % 4) * 5003L);
            case "unix" -> decimals(1.7e9 + i / 1000.0);
            case "unixms" -> String.valueOf(1_700_000_000_000L + i);
            case "clock" -> String.format(Locale.ROOT, "10:15:00.%03d", i);
            case "pin" -> String.valueOf(i / 70 % 2);
            case "slow" -> decimals(2 + Math.sin(i / 40.0));
            case "growing" -> decimals(Math.pow(i / 300.0, 1.5));
            case "gx", "gy" -> decimals(0.4 + 0.01 * noise);
            case "gz" -> decimals(0.82 + 0.01 * noise);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private static String decimals(double value) {
        return String.format(Locale.ROOT, "%.5f", value);
    }
}
