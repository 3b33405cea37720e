package sinew.evaluation.work;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import sinew.cli.Streams;

/** One line on standard error that is drawn over and over, if a person is there to see it. */
public final class ProgressBar implements Progress, AutoCloseable {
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
        return new ProgressBar(Streams.ERR, errorsGoToTerminal());
    }

    /** Java can only ask about standard input and output together, so Linux is asked directly. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17 to 21, and again from 25.
    private static boolean errorsGoToTerminal() {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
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
        String shortTitle = title.substring(0, Math.min(title.length(), LONGEST_TITLE));
        draw("[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + percent + "% " + shortTitle);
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
