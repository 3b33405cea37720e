package sinew.testkit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import sinew.api.Setup;
import sinew.api.Window;

/** The signal that the checks feed to a stage, as {@code [channel][sample]}. */
final class Inputs {
    private Inputs() {}

    static double[][] ordinary(Setup setup, long seed) {
        return Synthetic.emg(setup.signal(), setup.window(), 50, seed);
    }

    static double[][][] series(Setup setup) {
        return IntStream.range(0, LoopChecks.INPUTS)
                .mapToObj(seed -> ordinary(setup, seed))
                .toArray(double[][][]::new);
    }

    /** What loose electrodes, saturated amplifiers and odd units give. */
    static Map<String, double[][]> awkward(Setup setup) {
        Map<String, double[][]> inputs = new LinkedHashMap<>();
        inputs.put("ordinary signal", ordinary(setup, 1));
        inputs.put("all zero", constant(setup, 0));
        inputs.put("a constant", constant(setup, 32_767));
        inputs.put("values near 1e-9", Synthetic.emg(setup.signal(), setup.window(), 1e-9, 2));
        inputs.put("values near 1e9", Synthetic.emg(setup.signal(), setup.window(), 1e9, 3));
        double[][] oneFlat = ordinary(setup, 4);
        Arrays.fill(oneFlat[0], 0);
        inputs.put("one flat channel", oneFlat);
        double[][] shorted = ordinary(setup, 5);
        Arrays.fill(shorted, shorted[0]);
        inputs.put("identical channels", copy(shorted));
        double[][] spike = constant(setup, 0);
        spike[0][setup.window() / 2] = 1e6;
        inputs.put("a lone spike", spike);
        return inputs;
    }

    static double[][] constant(Setup setup, double value) {
        double[][] channels = new double[setup.signal().channels()][setup.window()];
        for (double[] channel : channels) Arrays.fill(channel, value);
        return channels;
    }

    static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    static void requireUnchanged(Window window, double[][] channels) {
        for (int c = 0; c < channels.length; c++) {
            for (int i = 0; i < window.length(); i++) {
                boolean same = window.channel(c)[i] == channels[c][i] && window.frame(i)[c] == channels[c][i];
                Verdict.require(same, "it changed the window, which other stages read too; work on a copy");
            }
        }
    }
}
