package sinew.core.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import sinew.api.Window;
import sinew.api.feature.Feature;

/** What a learner that reads the window gets in place of features: one channel after another. */
record WindowSamples(int channels, int length) implements Feature {
    @Override
    public List<String> names() {
        return IntStream.range(0, channels * length)
                .mapToObj(at -> "sample." + (1 + at % length) + "_" + (1 + at / length))
                .toList();
    }

    @Override
    public void extract(Window window, double[] out) {
        // The window is kept by frame, and asking it for channels would copy it once more.
        for (int i = 0; i < length; i++) {
            double[] frame = window.frame(i);
            for (int c = 0; c < channels; c++) out[c * length + i] = frame[c];
        }
    }
}
