package sinew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The process's own output, in UTF-8. Results go to {@link #OUT} and everything else to {@link #ERR}. {@code System.out}
 * leads to standard error too, so that a chatty plug-in cannot spoil a result. Neither lets {@link ControlCharacters} through.
 */
public final class Streams {
    /** Buffered, and flushed when the command ends. */
    public static final PrintStream OUT = new PrintStream(open(FileDescriptor.out), false, UTF_8);

    public static final PrintStream ERR = new PrintStream(open(FileDescriptor.err), true, UTF_8);

    private static final int MOST_REMEMBERED = 10_000;
    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    private Streams() {}

    private static OutputStream open(FileDescriptor descriptor) {
        return ControlCharacters.spelt(new BufferedOutputStream(new FileOutputStream(descriptor), 1 << 16));
    }

    /** Shows each distinct warning once. */
    public static void warn(String message) {
        note("warning: " + message);
    }

    /** Shows each distinct remark once. */
    public static void note(String message) {
        if (SAID.size() > MOST_REMEMBERED) SAID.clear();
        if (SAID.add(message)) ERR.println("sinew: " + ControlCharacters.spell(message));
    }

    /** Prints one JSON value as the result. */
    public static void printJson(JsonElement json) {
        OUT.println(new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(json));
    }
}
