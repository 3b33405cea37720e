package sinew.evaluation.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.cli.ControlCharacters;
import sinew.dataset.Capture;

/** Results as a person reads them: the main figure by subject or session, then each strategy's means. */
public final class ResultsTable {
    private ResultsTable() {}

    public static String of(Results results) {
        List<Metric> metrics = metricsWorthShowing(results);
        String breakdown = "";
        if (results.subjects().size() > 1) {
            breakdown = breakdown(results, metrics.get(0), "subject", results.subjects(), results::ofSubject);
        } else if (results.sessions().size() > 1) {
            breakdown = breakdown(results, metrics.get(0), "session", results.sessions(), results::ofSession);
        }
        return breakdown + means(results, metrics) + control(results, "strategy");
    }

    /** The title of a strategy's column. That of {@code --split subject} must not read like the column of subjects. */
    static String heading(String strategy) {
        boolean split =
                Stream.of(Capture.values()).anyMatch(capture -> capture.key().equals(strategy));
        return split ? strategy + " left out" : strategy;
    }

    static String control(Results results, String firstColumn) {
        if (results.control().isEmpty()) return "";
        List<ControlMetric> metrics = ControlMetric.shownFor(results.control());
        List<PlayedBlock.Phase> phases = List.of(PlayedBlock.Phase.values());
        List<List<String>> figures = new ArrayList<>();
        List<List<String>> strays = new ArrayList<>();
        figures.add(row(firstColumn, Stream.concat(metrics.stream().map(one -> one.heading), Stream.of("gestures"))));
        strays.add(row(firstColumn, phases.stream().map(String::valueOf)));
        for (String strategy : results.strategies()) {
            ControlScore own = results.ofStrategy(strategy).control();
            Stream<String> cells = metrics.stream().map(one -> cell(one.scaled(own), one.decimals));
            figures.add(row(
                    strategy,
                    Stream.concat(
                            cells, Stream.of(Integer.toString(own.gestures().size())))));
            strays.add(row(
                    strategy,
                    phases.stream()
                            .map(phase -> cell(100 * own.strayShare(phase).orElse(Double.NaN), 0))));
        }
        return "\nIn continuous use\n" + aligned(figures) + "\nWhere the strays fall (% of their travel)\n"
                + aligned(strays);
    }

    private static String cell(double value, int decimals) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private static List<Metric> metricsWorthShowing(Results results) {
        if (results.continuous()) return List.of(Metric.R2, Metric.RMSE);
        List<Metric> metrics = new ArrayList<>(List.of(Metric.BALANCED_ACCURACY, Metric.ACCURACY));
        if (results.mean(Metric.ACTIVE_ERROR).isPresent()) metrics.add(Metric.ACTIVE_ERROR);
        if (results.mean(Metric.REJECTION_RATE).orElse(0) > 0) metrics.add(Metric.REJECTION_RATE);
        return metrics;
    }

    private static String breakdown(
            Results results, Metric metric, String kind, List<String> names, Function<String, Results> slice) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(kind, results.strategies().stream().map(ResultsTable::heading)));
        for (String name : names) {
            Results own = slice.apply(name);
            rows.add(row(
                    name,
                    results.strategies().stream()
                            .map(strategy ->
                                    cell(metric, own.ofStrategy(strategy).mean(metric)))));
        }
        return "By " + kind + ": " + metric.heading() + "\n" + aligned(rows) + "\n";
    }

    private static String means(Results results, List<Metric> metrics) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "strategy", Stream.concat(metrics.stream().map(Metric::heading), Stream.of("sessions", "windows"))));
        for (String strategy : results.strategies()) {
            Results own = results.ofStrategy(strategy);
            rows.add(row(
                    strategy,
                    Stream.concat(
                            metrics.stream().map(metric -> cell(metric, own.mean(metric))),
                            Stream.of(Integer.toString(own.all().size()), Long.toString(own.windows())))));
        }
        return aligned(rows);
    }

    /** A share in percent, any other figure to four digits, and a dash for none. */
    public static String cell(Metric metric, OptionalDouble value) {
        if (value.isEmpty()) return "-";
        return metric.isShare()
                ? String.format(Locale.ROOT, "%.1f", 100 * value.getAsDouble())
                : Numbers.rounded(value.getAsDouble(), 4);
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    /** Lines of equally long rows, with the first column to the left and the others to the right. */
    public static String aligned(List<List<String>> cells) {
        List<List<String>> rows = cells.stream()
                .map(row -> row.stream().map(ControlCharacters::spell).toList())
                .toList();
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], row.get(c).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
            for (int c = 1; c < widths.length; c++) {
                text.append(" ".repeat(2 + widths[c] - row.get(c).length())).append(row.get(c));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
