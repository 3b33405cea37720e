package sinew.dataset;

import java.io.EOFException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import sinew.api.BadInputException;

/** The wording of errors about files. */
final class FileErrors {
    private static final int LISTED = 6;

    private FileErrors() {}

    /** Whatever went wrong with a file, under its name. Libraries meet a damaged file with any kind of exception. */
    static BadInputException of(String file, Exception cause) {
        Throwable inner = cause instanceof UncheckedIOException ? cause.getCause() : cause;
        return new BadInputException(file + ": " + reason(inner == null ? cause : inner), cause);
    }

    private static String reason(Throwable cause) {
        if (cause instanceof BadInputException) return String.valueOf(cause.getMessage());
        if (cause instanceof NoSuchFileException) return "there is no such file or folder";
        if (cause instanceof AccessDeniedException) return "permission denied";
        if (cause instanceof EOFException) return "it is truncated: the file ends too soon";
        if (cause instanceof ZipException) return "it is damaged: " + cause.getMessage();
        if (cause instanceof RuntimeException) return "it may be damaged, for its reader failed with " + cause;
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }

    /** Says which selections left out which values. */
    static String unselected(CheckedOptions choices, Map<Capture, Set<String>> values) {
        return values.entrySet().stream()
                .map(e ->
                        e.getKey().option() + " " + choices.selection(e.getKey()) + " leaves out " + some(e.getValue()))
                .collect(Collectors.joining("; "));
    }

    static String some(Collection<String> names) {
        return some(names, LISTED);
    }

    static String some(Collection<String> names, int most) {
        String first = names.stream().sorted(NaturalOrder.INSTANCE).limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }
}
