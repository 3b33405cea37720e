package sinew.core.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sinew.api.Window;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.training.Rows.Row;

/**
 * The windows of one repetition with its trimmed edges, where the way into and out of a gesture lies.
 *
 * @param profiles the logarithm of each channel's amplitude in each window, which means the same with any features
 * @param first the first row that lies inside the trim
 * @param last the row after the last that does
 */
record UntrimmedRows(String label, List<Row> rows, double[][] profiles, int first, int last) {
    /** Of the mean amplitude: it keeps the noise of quiet channels from deciding anything. */
    private static final double FLOOR = 0.1;

    static UntrimmedRows of(Repetition repetition, FrontEnd frontEnd, int window, int every) {
        List<Row> rows = new ArrayList<>();
        List<double[]> profiles = new ArrayList<>();
        frontEnd.forEachWindow(repetition.untrimmed(), every, index -> {
            rows.add(Row.of(repetition, frontEnd, index));
            profiles.add(profile(frontEnd.window()));
        });
        int first = (int) rows.stream()
                .filter(row -> row.end() - window < repetition.trim())
                .count();
        int last = (int) rows.stream()
                .filter(row -> repetition.leadIn() + row.end() <= repetition.end())
                .count();
        return new UntrimmedRows(
                repetition.label(), rows, profiles.toArray(double[][]::new), first, Math.max(first, last));
    }

    private static double[] profile(Window window) {
        double[] sums = new double[window.channels()];
        for (int i = 0; i < window.length(); i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < sums.length; c++) sums[c] += Math.abs(frame[c]);
        }
        double floor = FLOOR * Arrays.stream(sums).sum() / sums.length + Double.MIN_NORMAL;
        return Arrays.stream(sums).map(sum -> StrictMath.log(sum + floor)).toArray();
    }

    int size() {
        return rows.size();
    }

    /** The profiles inside the trim. */
    List<double[]> inside() {
        return Arrays.asList(profiles).subList(first, last);
    }
}
