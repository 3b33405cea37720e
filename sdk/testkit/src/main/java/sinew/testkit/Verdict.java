package sinew.testkit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.testkit.Outcome.Status;

/** Ends a check with any outcome but a pass. */
final class Verdict extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Status status;

    private Verdict(Status status, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.status = status;
    }

    static Verdict failed(String reason) {
        return new Verdict(Status.FAILED, reason, null);
    }

    static Verdict warned(String reason) {
        return new Verdict(Status.WARNED, reason, null);
    }

    static Verdict skipped(String reason) {
        return new Verdict(Status.SKIPPED, reason, null);
    }

    static Verdict inapplicable(String reason) {
        return new Verdict(Status.INAPPLICABLE, reason, null);
    }

    /** What it means that a plug-in threw this. */
    static Verdict of(Throwable thrown) {
        if (thrown instanceof Verdict verdict) return verdict;
        if (thrown instanceof BadInputException) {
            return new Verdict(Status.FAILED, "it refused: " + thrown.getMessage(), thrown);
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("java.")
                        && !frame.getClassName().startsWith("jdk."))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return new Verdict(Status.FAILED, "it threw " + thrown + place, thrown);
    }

    /** Runs the action, and adds the circumstances to the reason of a failure. */
    static void within(Object circumstances, Action action) {
        try {
            action.run();
        } catch (Exception e) {
            Verdict inner = of(e);
            if (inner.status != Status.FAILED) throw inner;
            throw new Verdict(inner.status, inner.getMessage() + " (" + circumstances + ")", inner.getCause());
        }
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) throw failed(otherwise);
    }

    static void requireFinite(double[] values, String what) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]))
                throw failed(what + " " + (i + 1) + " is " + values[i] + ", or not written");
        }
    }

    static void requireEqual(double[][] expected, double[][] actual, String otherwise) {
        require(Arrays.deepEquals(expected, actual), otherwise);
    }

    Outcome outcome() {
        return new Outcome(status, String.valueOf(getMessage()));
    }
}
