package sinew.testkit;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import sinew.api.Numbers;
import sinew.testkit.Outcome.Status;

/** One promise of a {@link Contract}. It runs on a thread of its own, which is abandoned if it passes the time limit. */
public final class Check {
    private final String name;
    private final Duration limit;
    private final Action body;

    Check(String name, Duration limit, Action body) {
        this.name = name;
        this.limit = limit;
        this.body = body;
    }

    /** The promise, such as {@code gives finite values on flat, tiny and huge signal}. */
    public String name() {
        return name;
    }

    /** Runs the check. Whatever the plug-in throws becomes the reason of a failure. */
    public Outcome run() throws InterruptedException {
        try {
            attempt();
            return new Outcome(Status.PASSED, "");
        } catch (Verdict verdict) {
            return verdict.outcome();
        }
    }

    /**
     * Runs the check as a test. A failure is an {@link AssertionError} with the plug-in's exception as its cause. A
     * warning goes to standard error. A skip aborts the test under JUnit 5, and is otherwise treated as a warning.
     * A check that does not apply passes.
     */
    public void verify() throws InterruptedException {
        try {
            attempt();
        } catch (Verdict verdict) {
            Outcome outcome = verdict.outcome();
            if (outcome.status() == Status.INAPPLICABLE) return;
            String message = name + ": " + outcome.reason();
            if (outcome.status() == Status.FAILED) throw new AssertionError(message, verdict.getCause());
            if (outcome.status() == Status.SKIPPED) abortTest(outcome.reason());
            System.err.println(outcome.status() + " " + message);
        }
    }

    private void attempt() throws InterruptedException {
        try (Task task = new Task(body)) {
            task.await(limit);
        } catch (TimeoutException e) {
            throw Verdict.failed("it did not finish within " + Numbers.plain(limit.toMillis() / 1000.0) + " s");
        }
    }

    private static void abortTest(String reason) {
        Object aborted;
        try {
            aborted = Check.class
                    .getClassLoader()
                    .loadClass("org.opentest4j.TestAbortedException")
                    .getConstructor(String.class)
                    .newInstance(reason);
        } catch (ReflectiveOperationException noJUnit) {
            return;
        }
        throw (RuntimeException) aborted;
    }

    @Override
    public String toString() {
        return name;
    }
}
