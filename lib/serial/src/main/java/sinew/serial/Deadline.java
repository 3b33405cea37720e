package sinew.serial;

import java.util.concurrent.TimeUnit;

/** The end of a wait. */
public record Deadline(long nanoTime) {
    public static Deadline in(int millis) {
        return new Deadline(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis));
    }

    public boolean passed() {
        return System.nanoTime() - nanoTime >= 0;
    }
}
