package sinew.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;

/** The entry point of every command. */
public final class Main {
    private static final int FAILED = 1;
    private static final int SECONDS_TO_WIND_UP = 10;

    private Main() {}

    public static void main(String[] arguments) {
        List<String> words = List.of(arguments);
        // Attaching needs no Felix, and is much quicker without.
        if (ShellClient.handles(words)) System.exit(new ShellClient(home()).run(words.subList(1, words.size())));

        Optional<String> stored = StoredAnswers.to(arguments, product());
        if (stored.isPresent()) {
            System.out.print(stored.get());
            System.exit(System.out.checkError() ? FAILED : 0);
        }

        CompletableFuture<Integer> status = new CompletableFuture<>();
        windUpOnSignal(Thread.currentThread(), status);
        // Results are written to the descriptor itself, so a library that prints cannot spoil them.
        System.setOut(System.err);
        status.complete(runInFelix(arguments, status));
        System.exit(status.join());
    }

    private static int runInFelix(String[] arguments, CompletableFuture<Integer> status) {
        String command = arguments.length == 0 ? "" : arguments[0];
        try (Platform platform = Platform.start(product(), home(), command, status::join)) {
            return platform.run(arguments);
        } catch (IOException | BundleException | RuntimeException | Error e) {
            System.err.println("sinew: cannot start: " + (e.getMessage() == null ? e : e.getMessage()));
            if (List.of(arguments).contains("--debug")) e.printStackTrace(System.err);
            return FAILED;
        }
    }

    /** A signal interrupts the command, which flushes what it has and chooses the exit status. */
    private static void windUpOnSignal(Thread command, CompletableFuture<Integer> status) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (status.isDone()) return;
            command.interrupt();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(FAILED, SECONDS_TO_WIND_UP, TimeUnit.SECONDS)
                            .join());
        }));
    }

    private static Path product() {
        return Path.of(System.getProperty("sinew.product", "."));
    }

    private static Path home() {
        String chosen = System.getenv("SINEW_HOME");
        String user = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (chosen == null || chosen.isEmpty() ? Path.of(user, ".sinew") : Path.of(chosen)).toAbsolutePath();
    }
}
