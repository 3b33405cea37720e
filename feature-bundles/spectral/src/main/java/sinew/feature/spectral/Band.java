package sinew.feature.spectral;

import java.util.List;
import sinew.api.Setup;

/** The frequencies from {@code low} up to, and not including, {@code high}, in Hz. */
record Band(double low, double high) {
    /** The sub-bands of Yao et al. */
    static final List<Band> USUAL = List.of(new Band(80, 150), new Band(150, 300), new Band(300, 450));

    /** The first bin in the band, for windows of this setup. */
    int firstBin(Setup setup) {
        return binFrom(low, setup);
    }

    /** The first bin above the band. */
    int endBin(Setup setup) {
        return binFrom(high, setup);
    }

    boolean hasBins(Setup setup) {
        return firstBin(setup) < endBin(setup);
    }

    private static int binFrom(double frequency, Setup setup) {
        return (int) Math.ceil(frequency * setup.window() / setup.signal().rate());
    }
}
