package sinew.cli;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.ParameterException;
import sinew.api.BadInputException;
import sinew.core.plugin.PluginFailure;

/** A failure as a user meets it: an exit status and a line or two. */
public record Outcome(int status, String message) {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    public static Outcome of(Throwable thrown) {
        boolean wrapper = thrown instanceof ExecutionException
                || thrown instanceof CompletionException
                || thrown instanceof UncheckedIOException;
        if (wrapper && thrown.getCause() != null) return of(thrown.getCause());
        if (thrown instanceof InterruptedException
                || thrown instanceof InterruptedIOException
                || thrown instanceof ClosedByInterruptException
                || thrown instanceof CancellationException) {
            return new Outcome(FAILED, "interrupted");
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Outcome(FAILED, "out of memory: select less data, or allow more with SINEW_JAVA_OPTS=-Xmx8g");
        }
        if (thrown instanceof ParameterException || thrown instanceof InvalidPathException) {
            return new Outcome(BAD_INPUT, String.valueOf(thrown.getMessage()));
        }
        boolean badInput = thrown instanceof BadInputException
                || thrown instanceof NoSuchFileException
                || thrown instanceof AccessDeniedException;
        return new Outcome(badInput ? BAD_INPUT : FAILED, PluginFailure.describe(thrown));
    }
}
