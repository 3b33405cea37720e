package sinew.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sinew.api.Numbers;

/**
 * What an axis measures. Its range and ticks follow from the data.
 *
 * @param title with the unit
 * @param categories the names of the positions 0, 1, 2 and so on; none for a numeric axis
 * @param ceiling a value that the quantity cannot pass
 */
public record Axis(String title, List<String> categories, double ceiling) {
    record Tick(double value, String label) {}

    /** An axis fitted to data. */
    record Scale(double low, double high, List<Tick> ticks) {
        double share(double value) {
            return (Math.max(low, Math.min(high, value)) - low) / (high - low);
        }

        /** The same without the room between the data and the next round number. */
        Scale snugAround(DoubleStream values) {
            DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
            double margin = (range.getMax() - range.getMin()) / 25;
            double from = range.getMin() - margin;
            double to = range.getMax() + margin;
            List<Tick> inside = ticks.stream()
                    .filter(tick -> tick.value() >= from && tick.value() <= to)
                    .toList();
            return inside.size() < 2 ? this : new Scale(from, to, inside);
        }

        List<String> labels() {
            return ticks.stream().map(Tick::label).toList();
        }
    }

    public static Axis of(String title) {
        return new Axis(title, List.of(), Double.POSITIVE_INFINITY);
    }

    public static Axis percent(String quantity) {
        return new Axis(quantity + " (%)", List.of(), 100);
    }

    public static Axis of(String title, List<String> categories) {
        return new Axis(title, List.copyOf(categories), Double.POSITIVE_INFINITY);
    }

    /** A numeric axis gets about that many ticks. */
    Scale fit(DoubleStream values, int ticks) {
        if (!categories.isEmpty()) {
            return new Scale(
                    -0.5,
                    categories.size() - 0.5,
                    IntStream.range(0, categories.size())
                            .mapToObj(i -> new Tick(i, Svg.shortened(categories.get(i))))
                            .toList());
        }
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double high = range.getCount() == 0 ? 1 : Math.min(ceiling, range.getMax());
        double low = range.getCount() == 0 ? 0 : Math.min(high, range.getMin());
        if (high - low <= 1e-6 * Math.abs(high)) {
            double margin = high == 0 ? 1 : Math.abs(high) / 20;
            low -= margin;
            high = Math.min(ceiling, high + margin);
        }
        double step = roundStep((high - low) / ticks);
        long first = (long) Math.floor(low / step + 1e-9);
        long last = (long) Math.ceil(high / step - 1e-9);
        List<Tick> marks = new ArrayList<>();
        for (long i = first; i <= last; i++) marks.add(new Tick(i * step, label(i * step)));
        return new Scale(first * step, last * step, marks);
    }

    private static String label(double value) {
        return Numbers.rounded(value, 9).replace('-', '−');
    }

    private static double roundStep(double rough) {
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double digit = rough / decade;
        if (digit > 5) return 10 * decade;
        if (digit > 2) return 5 * decade;
        return digit > 1 ? 2 * decade : decade;
    }
}
