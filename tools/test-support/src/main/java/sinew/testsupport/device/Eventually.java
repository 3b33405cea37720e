package sinew.testsupport.device;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for what another thread or process does. */
public final class Eventually {
    /** How long a test waits for what should happen at once. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private Eventually() {}

    /** Fails if the condition does not come true. */
    public static void until(BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos())
                throw new AssertionError("the condition never came true");
            Thread.sleep(2);
        }
    }
}
