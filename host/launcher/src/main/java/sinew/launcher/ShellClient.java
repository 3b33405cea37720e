package sinew.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The command {@code shell}: runs one line, the lines of standard input, or a terminal, in this home's session. */
record ShellClient(Path home) {
    private static final int FAILED = 1;

    static boolean handles(List<String> words) {
        return !words.isEmpty()
                && words.get(0).equals("shell")
                && !(words.size() == 2 && words.get(1).matches("-h|--help"));
    }

    int run(List<String> arguments) {
        try {
            Optional<ShellLink> session = ShellLink.open(home);
            if (session.isEmpty()) return fail("no session is running in " + home + ": start one with 'sinew run'");
            try (ShellLink link = session.get()) {
                List<String> words = withoutCommonOptions(arguments);
                if (!words.isEmpty()) return link.ask(ShellLink.EXECUTE, line(words), System.out, System.err);
                if (!atTerminal()) return runStandardInput(link);
                new LineEditor(home, link).run(false);
                return 0;
            }
        } catch (IOException | InterruptedException e) {
            return fail("the session ended before it answered");
        }
    }

    /** The terminal of the session itself, which ends the session when its input ends. */
    void runOwnTerminal() {
        try (ShellLink link = ShellLink.tryOpen(home).orElseThrow(() -> new IOException("its socket is not open"))) {
            new LineEditor(home, link).run(true);
        } catch (IOException e) {
            if (e.getMessage() != null) fail("the shell is not available: " + e.getMessage());
        }
    }

    private static int runStandardInput(ShellLink link) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            int status = link.ask(ShellLink.EXECUTE, line, System.out, System.err);
            if (status != 0) return status;
        }
        return 0;
    }

    /** Every command takes these, though they come too late for a session that has started. */
    private static List<String> withoutCommonOptions(List<String> words) {
        if (!words.isEmpty() && words.get(0).equals("--debug"))
            return withoutCommonOptions(words.subList(1, words.size()));
        if (words.isEmpty() || !words.get(0).matches("--bundle(=.*)?")) return words;
        System.err.println("sinew: warning: --bundle does not reach a running session; 'deploy JAR' does");
        int taken = words.get(0).contains("=") ? 1 : Math.min(2, words.size());
        return withoutCommonOptions(words.subList(taken, words.size()));
    }

    /** One argument is a whole Gogo line. Several are words that the caller's shell has split, and stay as they are. */
    static String line(List<String> words) {
        if (words.size() == 1) return words.get(0);
        return words.stream().map(ShellClient::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        boolean plain = word.matches("[A-Za-z-][\\w:.-]*|0|[1-9]\\d{0,8}");
        boolean quotedAlready = word.matches("'[^']*'");
        return plain || quotedAlready ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    @SuppressWarnings("SystemConsoleNull") // LineEditor copes with the console that later Javas give to a pipe.
    private static boolean atTerminal() {
        return System.console() != null;
    }

    private static int fail(String message) {
        System.err.println("sinew: " + message);
        return FAILED;
    }
}
