package sinew.recording.review;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import sinew.core.signal.Finite;
import sinew.core.store.JsonForms;
import sinew.recording.clock.Period;

/** The least and greatest sample of each channel, in as many equal parts of a period as a screen can show. */
final class Envelope {
    private static final int BINS = 500;

    private final Period period;
    private int[] channels = {};
    private double[][] least = {};
    private double[][] greatest = {};

    Envelope(Period period) {
        this.period = period;
    }

    /** The first frame settles the channels. Signal from a device with others is left out. */
    void add(long time, double[] frame, int[] selected) {
        if (channels.length == 0) {
            channels = selected;
            least = filled(Double.POSITIVE_INFINITY);
            greatest = filled(Double.NEGATIVE_INFINITY);
        }
        if (!Arrays.equals(channels, selected)) return;
        int bin = (int) ((time - period.from()) * BINS / (period.to() - period.from()));
        for (int c = 0; c < channels.length; c++) {
            double value = frame[channels[c]];
            if (!Finite.sample(value)) continue;
            least[c][bin] = Math.min(least[c][bin], value);
            greatest[c][bin] = Math.max(greatest[c][bin], value);
        }
    }

    private double[][] filled(double value) {
        double[][] table = new double[channels.length][BINS];
        for (double[] row : table) Arrays.fill(row, value);
        return table;
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.add("channels", JsonForms.array(Arrays.stream(channels).boxed().toList(), c -> new JsonPrimitive(c + 1)));
        json.add("least", JsonForms.array(Arrays.asList(least), Envelope::json));
        json.add("greatest", JsonForms.array(Arrays.asList(greatest), Envelope::json));
        return json;
    }

    private static JsonArray json(double[] bins) {
        JsonArray json = new JsonArray();
        for (double value : bins) json.add(Double.isFinite(value) ? Float.valueOf((float) value) : null);
        return json;
    }
}
