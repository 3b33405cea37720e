package sinew.core.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import sinew.api.BadInputException;

/** A plug-in threw, hung, gave a non-finite value or went away. The message names it. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PluginFailure(String message) {
        this(message, null);
    }

    private PluginFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /**
     * What to throw for something that came out of a plug-in. The cause pins the plug-in's classes, so whoever keeps
     * the failure keeps its text alone.
     */
    public static RuntimeException blame(String culprit, Throwable thrown) {
        if (thrown instanceof PluginFailure failure) return failure;
        if (thrown instanceof BadInputException) {
            String message = String.valueOf(thrown.getMessage());
            String id = culprit.substring(culprit.indexOf(' ') + 1);
            boolean named = message.contains(culprit) || message.startsWith(id + " ") || message.startsWith(id + ":");
            return new BadInputException(named ? message : culprit + ": " + message, thrown);
        }
        return new PluginFailure(culprit + " failed: " + line(thrown), thrown);
    }

    /**
     * Any failure in a line for users: its message if that was written for them, and its type too if not. The stack
     * trace of one that nobody foresaw is left for the log's thread, which takes no lock, so the loop may call this.
     */
    public static String describe(Throwable thrown) {
        String line = line(thrown);
        boolean foreseen = thrown instanceof BadInputException
                || thrown instanceof IOException
                || thrown instanceof UncheckedIOException
                || (thrown instanceof PluginFailure && thrown.getCause() == null);
        if (!foreseen) LoggerFactory.getLogger("fault").error(line, thrown);
        return line;
    }

    private static String line(Throwable thrown) {
        if (thrown instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return line(wrapper.getCause());
        }
        String message = thrown.getMessage();
        if (message == null) return thrown.getClass().getSimpleName();
        if (thrown instanceof NoSuchFileException) return message + ": no such file or folder";
        if (thrown instanceof AccessDeniedException) return message + ": permission denied";
        boolean forUsers =
                thrown instanceof BadInputException || thrown instanceof PluginFailure || thrown instanceof IOException;
        return forUsers ? message : thrown.getClass().getSimpleName() + ": " + message;
    }
}
