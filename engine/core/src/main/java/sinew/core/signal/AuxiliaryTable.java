package sinew.core.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import sinew.api.AuxiliaryStream;

/** The auxiliary streams of a stretch of signal, with a row for each frame. The arrays are shared, and nobody changes them. */
public record AuxiliaryTable(List<AuxiliaryStream> streams, double[][] rows) implements AuxiliarySource {
    public static final AuxiliaryTable NONE = new AuxiliaryTable(List.of(), new double[0][]);

    public static AuxiliaryTable of(List<AuxiliaryStream> streams, List<double[]> rows) {
        return streams.isEmpty() ? NONE : new AuxiliaryTable(streams, rows.toArray(double[][]::new));
    }

    /** This table, and then another of the same streams. */
    public AuxiliaryTable plus(AuxiliaryTable later) {
        return of(
                streams,
                Stream.concat(Arrays.stream(rows), Arrays.stream(later.rows)).toList());
    }

    @Override
    public void readAuxiliary(int column, long first, double[] out) {
        for (int i = 0; i < out.length; i++) {
            long row = first + i;
            out[i] = row >= 0 && row < rows.length && column < rows[(int) row].length
                    ? rows[(int) row][column]
                    : Double.NaN;
        }
    }
}
