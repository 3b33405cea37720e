package sinew.testsupport.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import sinew.api.device.SampleSink;

/** Keeps all that a driver delivers. Any thread may read it. */
public final class CollectingSink implements SampleSink {

    private final List<double[]> frames = new ArrayList<>();
    private final Map<Integer, List<double[]>> auxiliary = new HashMap<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** A report of {@code frames} missing, made after {@code after} had been delivered. */
    public record Gap(int after, long frames) {}

    @Override
    public synchronized void frame(double[] samples) {
        frames.add(samples.clone());
        notifyAll();
    }

    @Override
    public synchronized void auxiliary(int stream, double[] values) {
        auxiliary.computeIfAbsent(stream, any -> new ArrayList<>()).add(values.clone());
    }

    public synchronized List<double[]> auxiliary(int stream) {
        return List.copyOf(auxiliary.getOrDefault(stream, List.of()));
    }

    @Override
    public synchronized void lost(long count) {
        gaps.add(new Gap(frames.size(), count));
    }

    @Override
    public synchronized void waiting(String reason) {
        reasons.add(reason);
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(message);
    }

    /** Waits until at least that many frames have come, and fails if they do not. */
    public synchronized void await(int count) throws InterruptedException {
        long start = System.nanoTime();
        while (frames.size() < count) {
            long left = Eventually.PATIENCE.toNanos() - (System.nanoTime() - start);
            if (left <= 0) throw new AssertionError("only " + frames.size() + " of " + count + " frames came");
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    public synchronized double[][] frames() {
        return frames.toArray(double[][]::new);
    }

    public synchronized List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    /** What the driver said it was waiting for. */
    public synchronized List<String> reasons() {
        return List.copyOf(reasons);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
