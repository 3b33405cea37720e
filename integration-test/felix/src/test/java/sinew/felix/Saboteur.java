package sinew.felix;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;

/** Decides what a faulty probe does at each point: fit, predict, filter, extract or control. */
final class Saboteur implements ToDoubleFunction<String> {
    enum Trouble {
        THROW,
        ERROR,
        NAN,
        HANG,
        HANG_DEAF
    }

    private final Map<String, Trouble> armed = new ConcurrentHashMap<>();
    private final AtomicInteger strikes = new AtomicInteger();
    private final CountDownLatch released = new CountDownLatch(1);

    void arm(String point, Trouble trouble) {
        armed.put(point, trouble);
    }

    /** How often it has made trouble. */
    int strikes() {
        return strikes.get();
    }

    void disarm() {
        armed.clear();
    }

    /** Disarms it, and lets whatever hangs go on. */
    void release() {
        disarm();
        released.countDown();
    }

    @Override
    public double applyAsDouble(String point) {
        Trouble trouble = armed.get(point);
        if (trouble == null) return 1;
        strikes.incrementAndGet();
        return switch (trouble) {
            case THROW -> throw new IllegalStateException("sabotaged");
            case ERROR -> throw new NoClassDefFoundError("sabotaged");
            case NAN -> Double.NaN;
            case HANG, HANG_DEAF -> hang(trouble == Trouble.HANG_DEAF);
        };
    }

    private double hang(boolean deaf) {
        while (true) {
            try {
                released.await();
                return 1;
            } catch (InterruptedException e) {
                if (!deaf) throw new IllegalStateException("interrupted", e);
            }
        }
    }
}
