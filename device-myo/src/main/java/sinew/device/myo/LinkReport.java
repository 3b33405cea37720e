package sinew.device.myo;

import java.util.concurrent.TimeUnit;
import sinew.api.Numbers;
import sinew.api.device.SampleSink;

/** Tells the user, now and then, of one armband's loss, low rate or drift. It allocates only to warn. */
final class LinkReport {
    private static final long FIRST_LOOK = TimeUnit.SECONDS.toNanos(1);
    private static final long PERIOD = TimeUnit.SECONDS.toNanos(5);
    private static final long DRIFT_PERIOD = TimeUnit.MINUTES.toNanos(10);
    private static final double LOWEST_RATE = 0.9 * Gatt.RATE;

    private final String armband;
    private final Timeline timeline;
    private final SampleSink sink;
    private long since;
    private long receivedBefore;
    private long lostBefore;
    private long slippedBefore;
    private long driftToldAt;

    LinkReport(String armband, Timeline timeline, SampleSink sink, long now) {
        this.armband = armband;
        this.timeline = timeline;
        this.sink = sink;
        since = now;
    }

    void update(long slipped, long now) {
        boolean firstLoss = lostBefore == 0 && timeline.lostSamples() > 0;
        if (!timeline.inDoubt() && now - since >= (firstLoss ? FIRST_LOOK : PERIOD)) reportLoss(now);
        if (slipped > slippedBefore && (slippedBefore == 0 || now - driftToldAt >= DRIFT_PERIOD)) {
            sink.warn(armband + " drifts ahead of the other; " + slipped
                    + " of its samples have been left out so far to keep them aligned");
            slippedBefore = slipped;
            driftToldAt = now;
        }
    }

    private void reportLoss(long now) {
        long lost = timeline.lostSamples();
        double rate = (timeline.receivedSamples() - receivedBefore) * 1e9 / (now - since);
        if (lost > lostBefore || rate < LOWEST_RATE) {
            sink.warn(armband + " has lost " + lost + " samples and delivers " + Numbers.rounded(rate, 3)
                    + " of 200 Hz; keep it near its dongle, and give each armband a dongle of its own");
        }
        since = now;
        receivedBefore = timeline.receivedSamples();
        lostBefore = lost;
    }
}
