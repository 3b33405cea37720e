package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the calibration showed beside its holds, in reduced features.
 *
 * @param onsets for each output that has one, how its onset differs from its hold
 * @param idle typical releases, and other movements that ask for nothing
 */
record Transients(Map<Integer, double[]> onsets, List<Pattern> idle) {
    static final Transients NONE = new Transients(Map.of(), List.of());

    private static final double PATTERN_SECONDS = 0.7;

    /** Each costs time in every step. */
    private static final int MOST_PATTERNS = 24;

    /** The mean of so many short runs of windows. */
    record Pattern(double[] mean, double runs) {}

    /** With those of a labelled day, which begins that session. */
    Transients with(LabelledDay day, SessionEvidence session, WindowTiming pace) {
        BandRotation band = session.space().memory().band();
        double back = -session.reading().turn();
        Map<Integer, double[]> newOnsets = new TreeMap<>(onsets);
        for (LabelledDay.Gesture gesture : day.gestures()) {
            gesture.onset()
                    .ifPresent(onset ->
                            newOnsets.put(gesture.output(), band.turn(Algebra.minus(onset, gesture.mean()), back)));
        }
        List<Pattern> patterns = new ArrayList<>(idle);
        int length = (int) Math.max(1, Math.round(PATTERN_SECONDS / pace.step()));
        for (double[][] run : day.idle()) {
            for (int from = 0; from + length / 2 < run.length; from += length) {
                double[] mean = Algebra.mean(Arrays.copyOfRange(run, from, Math.min(run.length, from + length)));
                patterns.add(new Pattern(band.turn(mean, back), 1));
                // Merging early keeps a long stretch of movement from taking cubic time.
                if (patterns.size() > 4 * MOST_PATTERNS) mergeNearest(patterns, session.space());
            }
        }
        while (patterns.size() > MOST_PATTERNS) mergeNearest(patterns, session.space());
        return new Transients(newOnsets, List.copyOf(patterns));
    }

    /** Merges the two whose merging loses the least, as in Ward's clustering. */
    private static void mergeNearest(List<Pattern> patterns, Subspace space) {
        double[][] points =
                patterns.stream().map(pattern -> space.place(pattern.mean())).toArray(double[][]::new);
        int first = 0;
        int second = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int b = 1; b < points.length; b++) {
            for (int a = 0; a < b; a++) {
                double loss = Algebra.squaredDistance(points[a], points[b])
                        / (1 / patterns.get(a).runs() + 1 / patterns.get(b).runs());
                if (loss < least) {
                    least = loss;
                    first = a;
                    second = b;
                }
            }
        }
        Pattern gone = patterns.remove(second);
        Pattern kept = patterns.get(first);
        double runs = kept.runs() + gone.runs();
        patterns.set(
                first,
                new Pattern(Algebra.blend(kept.runs() / runs, kept.mean(), gone.runs() / runs, gone.mean()), runs));
    }
}
