package sinew.console.query;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.session.Session;
import sinew.core.signal.RawChecks;
import sinew.core.signal.Ring;
import sinew.core.store.JsonForms;

/** How strong each channel is in each gesture, and now. Both are measured alike on raw signal, whatever the pipeline. */
public final class Patterns {
    private static final double LIVE_SECONDS = 0.3;
    private static final int MOST_LIVE_FRAMES = 600;

    private final Session session;
    private volatile boolean envelope;

    public Patterns(Session session) {
        this.session = session;
    }

    /** The mean of each gesture's repetitions, where the electrodes are now. */
    public JsonObject calibrated() {
        CalibrationSet calibration = session.configuration().calibration();
        List<Repetition> gestures = calibration.repetitions().stream()
                .filter(repetition -> !repetition.continuous())
                .toList();
        envelope = RawChecks.envelope(gestures.stream().map(Repetition::frames).toList());
        List<String> labels = Repetition.outputsOf(gestures);
        JsonObject json = new JsonObject();
        json.add("labels", JsonForms.of(labels));
        json.add("amplitudes", JsonForms.array(labels, label -> json(mean(gestures, label))));
        return json;
    }

    public JsonArray live() {
        Ring ring = session.signal().ring();
        int[] channels = session.configuration().device().channelsIn(ring);
        int frames = Math.min(MOST_LIVE_FRAMES, ring.signal().frames(LIVE_SECONDS));
        double[][] latest = ring.cleanBefore(ring.head(), frames, channels);
        return json(amplitudes(latest, 0, latest.length));
    }

    private double[] mean(List<Repetition> gestures, String label) {
        List<double[]> each = gestures.stream()
                .filter(repetition -> repetition.label().equals(label))
                .map(repetition -> amplitudes(repetition.frames(), repetition.start(), repetition.end()))
                .toList();
        double[] mean = new double[each.get(0).length];
        Arrays.setAll(mean, c -> each.stream().mapToDouble(one -> one[c]).sum() / each.size());
        return mean;
    }

    /** The mean step from sample to sample, which sheds offset and most hum; of an envelope, the mean itself. */
    private double[] amplitudes(double[][] frames, int from, int to) {
        double[] amplitudes = new double[frames.length == 0 ? 0 : frames[0].length];
        for (int i = from + 1; i < to; i++) {
            for (int c = 0; c < amplitudes.length; c++) {
                amplitudes[c] += Math.abs(frames[i][c] - (envelope ? 0 : frames[i - 1][c])) / (to - from - 1);
            }
        }
        return amplitudes;
    }

    private static JsonArray json(double[] amplitudes) {
        JsonArray json = new JsonArray();
        for (double amplitude : amplitudes) json.add((float) amplitude);
        return json;
    }
}
