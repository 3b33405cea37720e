package sinew.format.xdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the recorder measured of a stream's clock, as a line for each stretch between two resets. */
final class ClockOffsets {
    /** No drift and no slow answer moves an offset so far in the seconds between two measurements. */
    static final double RESET_SECONDS = 1;

    /**
     * At that time of the stream's clock, the recorder's was ahead by the offset.
     *
     * @param place how many chunks of the stream's samples precede it in the file
     */
    record Measurement(double time, double offset, long place) {
        double recorderTime() {
            return time + offset;
        }

        boolean agreesWith(Measurement other) {
            return Math.abs(offset - other.offset) <= RESET_SECONDS;
        }
    }

    /** The offset is given at the time of the first measurement, and grows by the drift each second. */
    record Stretch(Measurement first, Measurement last, double offset, double drift) {
        double recorderTime(double time) {
            return time + offset + drift * (time - first.time());
        }
    }

    private ClockOffsets() {}

    /** In the order of the file; at least one. */
    static List<Stretch> fit(List<Measurement> all) {
        if (all.isEmpty()) return fit(List.of(new Measurement(0, 0, 0)));
        List<Measurement> kept = IntStream.range(0, all.size())
                .filter(i -> !isStray(all, i))
                .mapToObj(all::get)
                .toList();
        List<Stretch> stretches = new ArrayList<>();
        for (int from = 0, to = 1; to <= kept.size(); to++) {
            if (to < kept.size() && kept.get(to).agreesWith(kept.get(to - 1))) continue;
            stretches.add(line(kept.subList(from, to)));
            from = to;
        }
        return stretches;
    }

    /** After a reset, the offset does not come back. */
    private static boolean isStray(List<Measurement> all, int i) {
        return i > 0
                && i + 1 < all.size()
                && !all.get(i).agreesWith(all.get(i - 1))
                && all.get(i + 1).agreesWith(all.get(i - 1));
    }

    /** By medians, since a busy network spoils single measurements: the slope is that of pairs half the stretch apart. */
    private static Stretch line(List<Measurement> points) {
        int half = (points.size() + 1) / 2;
        double drift = median(IntStream.range(half, points.size()).mapToDouble(i -> {
            Measurement early = points.get(i - half);
            return (points.get(i).offset() - early.offset()) / (points.get(i).time() - early.time());
        }));
        Measurement first = points.get(0);
        double offset =
                median(points.stream().mapToDouble(point -> point.offset() - drift * (point.time() - first.time())));
        return new Stretch(first, points.get(points.size() - 1), offset, drift);
    }

    /** Of those that are finite; 0 if none is. */
    private static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
