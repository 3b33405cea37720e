package sinew.evaluation.work;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import sinew.cli.ControlCharacters;
import sinew.cli.Streams;

/** One line on standard error that is drawn over and over, if a person is there to see it. */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final int STANDARD_OUTPUT = 1;
    private static final int STANDARD_ERROR = 2;
    private static final int CELLS = 24;
    private static final int LONGEST_TITLE = 40;

    private final PrintStream out;
    private final boolean visible;
    private String drawn = "";

    ProgressBar(PrintStream out, boolean visible) {
        this.out = out;
        this.visible = visible;
    }

    public static ProgressBar onStandardError() {
        return new ProgressBar(System.err, isTerminal(STANDARD_ERROR));
    }

    /** For a command that prints as it goes: the bar stays away if the result is on the screen too. */
    public static ProgressBar besideStandardOutput() {
        return new ProgressBar(System.err, isTerminal(STANDARD_ERROR) && !isTerminal(STANDARD_OUTPUT));
    }

    /** Java can only ask about standard input and output together, so Linux is asked directly. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 to 21, and again from 25.
    private static boolean isTerminal(int descriptor) {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    @Override
    public synchronized void show(String title, int done, int total) {
        if (!visible) return;
        int percent = total == 0 ? 100 : (int) (100L * done / total);
        int filled = CELLS * percent / 100;
        // The bar needs its carriage returns, so it bypasses Streams and must spell the title itself.
        String spelt = ControlCharacters.spell(title);
        String shortTitle = spelt.substring(Math.max(0, spelt.length() - LONGEST_TITLE));
        draw("[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + percent + "% " + shortTitle);
    }

    /** For work whose end is not known. */
    public synchronized void show(String text) {
        if (visible) draw(ControlCharacters.spell(text));
    }

    /** Shows a warning on a line of its own. */
    public synchronized void warn(String message) {
        draw("");
        Streams.warn(message);
    }

    private void draw(String line) {
        if (line.equals(drawn)) return;
        out.print("\r" + line + " ".repeat(Math.max(0, drawn.length() - line.length())) + "\r");
        out.flush();
        drawn = line;
    }

    /** Wipes the line. */
    @Override
    public synchronized void close() {
        draw("");
    }
}
