package sinew.report.chart;

import com.google.gson.JsonObject;

/** A figure. The same data always gives the same drawing. */
public interface Chart {
    /** One {@code svg} element that needs no style sheet, for use inside HTML. */
    String svg();

    /** The numbers that are drawn, in the units of the axes. */
    JsonObject data();
}
