package sinew.api;

import org.jspecify.annotations.Nullable;

/**
 * Something that the user gave cannot be used. The message is shown as it is, without a stack trace, so it names the
 * file, line or setting and says what to do.
 */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
