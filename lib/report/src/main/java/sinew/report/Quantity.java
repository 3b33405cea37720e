package sinew.report;

import sinew.report.Block.Cell;
import sinew.report.chart.Axis;

/**
 * A kind of score, as a report shows it.
 *
 * @param percent true if the scores are from 0 to 100
 */
public record Quantity(String name, boolean percent) {
    public static final Quantity BALANCED_ACCURACY = new Quantity("Balanced accuracy", true);

    public Axis axis() {
        return percent ? Axis.percent(name) : Axis.of(name);
    }

    public Cell cell(double value) {
        return Cell.of(value, percent ? 1 : 3);
    }

    /** A score in a sentence. */
    public String level(double value) {
        return cell(value).text() + (percent ? " %" : "");
    }

    /** A difference of scores in a sentence. */
    public String gap(double value) {
        return cell(value).text() + (percent ? " points" : "");
    }
}
