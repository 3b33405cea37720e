package sinew.console.stream;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import sinew.core.signal.Ring;
import sinew.core.status.StatusJson;

/** Thins the raw signal to what a screen can show: the least and greatest sample of each short span, or bin. */
final class Traces {
    private static final int BINS_PER_SECOND = 100;
    private static final int MOST_BINS = 50;

    private long nextBin;

    /** The bins that have been completed since the last call, or the latest of them if there are many. */
    Optional<JsonObject> next(Ring ring, int[] channels) {
        int width = Math.max(1, ring.signal().frames(1.0 / BINS_PER_SECOND));
        long end = ring.head() / width;
        long oldest = Math.max(end - MOST_BINS, (ring.tail() + width - 1) / width);
        // Another device may have wider bins, and so fewer of them.
        long first = nextBin > end ? oldest : Math.max(nextBin, oldest);
        nextBin = end;
        if (first >= end) return Optional.empty();

        ByteBuffer ranges = ByteBuffer.allocate((int) (end - first) * channels.length * 2 * Float.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (long bin = first; bin < end; bin++) putBin(ring, channels, bin * width, width, ranges);
        JsonObject json = new JsonObject();
        json.addProperty("firstBin", first);
        json.addProperty("binSeconds", width / ring.signal().rate());
        json.addProperty("channels", channels.length);
        json.addProperty("ranges", Base64.getEncoder().encodeToString(ranges.array()));
        json.add("auxiliary", StatusJson.latest(ring.auxiliaryBetween(end * width - 1, end * width)));
        return Optional.of(json);
    }

    private static void putBin(Ring ring, int[] channels, long start, int width, ByteBuffer ranges) {
        double[] frame = new double[channels.length];
        double[] least = new double[channels.length];
        double[] greatest = new double[channels.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        for (long index = start; index < start + width; index++) {
            if (!ring.read(index, channels, frame)) continue;
            for (int c = 0; c < frame.length; c++) {
                least[c] = Math.min(least[c], frame[c]);
                greatest[c] = Math.max(greatest[c], frame[c]);
            }
        }
        for (int c = 0; c < frame.length; c++) ranges.putFloat((float) least[c]).putFloat((float) greatest[c]);
    }
}
