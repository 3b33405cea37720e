package sinew.device.myo;

import java.util.List;
import sinew.api.device.SampleSink;

/**
 * Joins the samples that one or two armbands took at the same time into frames. When their clocks drift apart, the
 * faster one's surplus is left out, so that no sample is ever repeated or made up. A frame that lacks either half is lost.
 */
final class Aligner {
    /** Above the jitter of the two clocks' estimates, so that they do not slip to and fro. */
    private static final long GREATEST_SKEW = Timeline.SAMPLE * 3 / 2;

    private final Timeline[] timelines;
    private final SampleSink sink;
    private final double[] frame;

    /** For each armband, its sample number less the frame number. */
    private final long[] offsets;

    private final long[] slipped;
    private long next;
    private boolean begun;

    Aligner(List<Timeline> timelines, SampleSink sink) {
        this.timelines = timelines.toArray(Timeline[]::new);
        this.sink = sink;
        frame = new double[timelines.size() * Gatt.CHANNELS];
        offsets = new long[timelines.size()];
        slipped = new long[timelines.size()];
    }

    /** Delivers every frame that is complete. */
    void deliver(long now) {
        for (Timeline timeline : timelines) timeline.resolveDoubt(now);
        if (timelines.length == 2) {
            if (!timelines[0].knowsItsClock() || !timelines[1].knowsItsClock()) return;
            correctSkew();
        }
        for (long number = nextComplete(); number >= 0; number = nextComplete()) {
            if (begun && number > next) sink.lost(number - next);
            for (int i = 0; i < timelines.length; i++) timelines[i].take(frame, i * Gatt.CHANNELS);
            sink.frame(frame);
            next = number + 1;
            begun = true;
        }
    }

    /** How many samples of that armband have been left out for drift. */
    long slipped(int armband) {
        return slipped[armband];
    }

    private void correctSkew() {
        long skew = timelines[0].timeOf(offsets[0]) - timelines[1].timeOf(offsets[1]);
        if (Math.abs(skew) <= GREATEST_SKEW) return;
        int ahead = skew < 0 ? 0 : 1;
        long surplus = (Math.abs(skew) + Timeline.SAMPLE / 2) / Timeline.SAMPLE;
        offsets[ahead] += surplus;
        if (begun) slipped[ahead] += surplus;
    }

    /** Discards samples without a partner, and returns the number of the frame that all queues then begin with, or -1. */
    private long nextComplete() {
        long number = next;
        int agreeing = 0;
        for (int i = 0; agreeing < timelines.length; i = (i + 1) % timelines.length) {
            Timeline timeline = timelines[i];
            while (timeline.hasSample() && timeline.number() - offsets[i] < number) timeline.discard();
            if (!timeline.hasSample()) return -1;
            long first = timeline.number() - offsets[i];
            agreeing = first == number ? agreeing + 1 : 1;
            number = first;
        }
        return number;
    }
}
