package sinew.live.bench;

import java.util.Arrays;

/** How long steps took, in microseconds. */
public record StepTimes(int steps, double p50, double p99, double max) {
    private static final int MOST_STEPS = 200_000;

    /** Times each step for that long, and at least one. */
    public static StepTimes of(StepRig rig, double seconds) throws InterruptedException {
        long[] nanos = new long[MOST_STEPS];
        int steps = 0;
        long now = System.nanoTime();
        long end = now + (long) (seconds * 1e9);
        do {
            if (Thread.interrupted()) throw new InterruptedException();
            long began = now;
            rig.step();
            now = System.nanoTime();
            nanos[steps++] = now - began;
        } while (now < end && steps < nanos.length);
        Arrays.sort(nanos, 0, steps);
        return new StepTimes(steps, nanos[steps / 2] / 1e3, nanos[steps * 99 / 100] / 1e3, nanos[steps - 1] / 1e3);
    }
}
