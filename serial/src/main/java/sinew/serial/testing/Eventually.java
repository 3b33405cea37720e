package sinew.serial.testing;

import java.util.function.BooleanSupplier;
import sinew.serial.Deadline;

/** Waits for what another thread or process does. */
public final class Eventually {
    private Eventually() {}

    /** Fails if the condition does not come true. */
    public static void until(BooleanSupplier condition) throws InterruptedException {
        Deadline deadline = Deadline.in(30_000);
        while (!condition.getAsBoolean()) {
            if (deadline.passed()) throw new AssertionError("the condition never came true");
            Thread.sleep(2);
        }
    }
}
