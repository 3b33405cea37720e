package sinew.report.chart;

import java.util.List;
import java.util.Locale;

/** How a series is told from the others: by colour, and also by marker and dashes, which survive a grey print. */
record Style(String colour, int marker, String dashes) {
    /** Okabe and Ito's colours for colour-blind readers, with grey and wine for their yellow, which is lost on white. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888", "#882255");

    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "8 3 2 3");

    /** Corners as x and y in turn. Seven shapes and nine colours give 63 different pairs. */
    private static final double[][] MARKERS = {
        {1, .4, .4, 1, -.4, 1, -1, .4, -1, -.4, -.4, -1, .4, -1, 1, -.4},
        {.9, .9, -.9, .9, -.9, -.9, .9, -.9},
        {0, -1.3, 1.2, .9, -1.2, .9},
        {0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0},
        {0, 1.3, 1.2, -.9, -1.2, -.9},
        {-1.3, 0, .9, 1.2, .9, -1.2},
        {1.3, 0, -.9, 1.2, -.9, -1.2}
    };

    /** Light to dark, so that the order can be read without colour. */
    private static final int[] RAMP = {0xffffff, 0xc6dbef, 0x6baed6, 0x2171b5, 0x08306b};

    static Style of(int index) {
        return new Style(
                COLOURS.get(index % COLOURS.size()), index % MARKERS.length, DASHES.get(index % DASHES.size()));
    }

    /** The colour of a share from 0 to 1. */
    static String shade(double share) {
        double at = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int low = Math.min((int) at, RAMP.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (RAMP[low] >> shift) & 0xff;
            int to = (RAMP[low + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (to - from) * (at - low)) << shift;
        }
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** The outline of the marker, as path data. */
    String markerAt(double x, double y, double radius) {
        double[] corners = MARKERS[marker];
        StringBuilder path = new StringBuilder("M");
        for (int i = 0; i < corners.length; i += 2) {
            if (i > 0) path.append(' ');
            path.append(Svg.point(x + radius * corners[i], y + radius * corners[i + 1]));
        }
        return path.append('z').toString();
    }
}
