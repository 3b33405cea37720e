package sinew.feature.time;

import java.util.Arrays;
import java.util.List;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;

/** A feature made of measures: every channel's first measure, then every channel's second, and so on. */
final class ChannelFeature implements Feature {
    private final List<String> names;
    private final Measure[] measures;
    private final double[] totals;

    ChannelFeature(Setup setup, String stem, Measure measure) {
        this(setup, List.of(stem), measure);
    }

    ChannelFeature(Setup setup, List<String> stems, Measure... measures) {
        int channels = setup.signal().channels();
        this.names = Feature.perChannel(stems, channels);
        this.measures = measures;
        this.totals = new double[channels];
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public void extract(Window window, double[] out) {
        for (int m = 0; m < measures.length; m++) {
            Arrays.fill(totals, 0);
            measures[m].measure(window, totals);
            System.arraycopy(totals, 0, out, m * totals.length, totals.length);
        }
    }
}
