package sinew.feature.spectral;

import java.util.List;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.api.Window;
import sinew.api.feature.Feature;

/** The energy of every channel in the first band, then in the second, and so on. */
final class BandEnergies implements Feature {
    private final List<String> names;
    private final Spectra spectra;
    private final int[] firstBins;
    private final int[] endBins;
    private final double[] energies;

    BandEnergies(List<Band> bands, Setup setup) {
        int channels = setup.signal().channels();
        names = Feature.perChannel(
                bands.stream()
                        .map(band -> "subband.from" + Numbers.plain(band.low()))
                        .toList(),
                channels);
        spectra = new Spectra(setup);
        firstBins = bands.stream().mapToInt(band -> band.firstBin(setup)).toArray();
        endBins = bands.stream().mapToInt(band -> band.endBin(setup)).toArray();
        energies = new double[channels];
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public void extract(Window window, double[] out) {
        spectra.transform(window);
        for (int band = 0; band < firstBins.length; band++) {
            spectra.energy(firstBins[band], endBins[band], energies);
            System.arraycopy(energies, 0, out, band * energies.length, energies.length);
        }
    }
}
