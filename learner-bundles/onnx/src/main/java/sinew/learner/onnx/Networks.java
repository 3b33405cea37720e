package sinew.learner.onnx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Setup;
import sinew.learner.common.SharedResources;

/** Loads each network once, however many stages run it. Until one is asked for, nothing of the runtime is touched. */
final class Networks implements AutoCloseable {
    private static final int MOST_UNUSED = 4;
    private static final double RATE_TOLERANCE = 0.01;

    private record Key(String sha256, int channels, int samples) {}

    @SuppressWarnings("UnnecessaryLambda") // A method reference would load the runtime's classes.
    private final SharedResources<Key, Network> loaded = new SharedResources<>(MOST_UNUSED, network -> network.close());

    /** Runs the file of these settings, unless it does not fit the signal and the window. */
    Inference open(Setup setup) {
        Map<String, String> settings = setup.settings().values();
        if (!settings.containsKey("file")) throw new BadInputException("the setting file is required");
        Path file = Path.of(settings.get("file"));
        String name = settings.getOrDefault("file.original", file.toString());
        if (!Files.isRegularFile(file)) throw new BadInputException("there is no file " + name);
        requireRuntime(name);
        byte[] bytes = read(file);
        Key key = new Key(sha256(bytes), setup.signal().channels(), setup.window());
        Inference inference =
                new Inference(name, loaded.lease(key, any -> true, () -> Network.load(name, bytes, setup)));
        inference.metadata("rate").ifPresent(rate -> requireRate(name, rate.strip(), setup));
        return inference;
    }

    private static void requireRuntime(String name) {
        try {
            Class.forName("ai.onnxruntime.OrtException");
        } catch (ClassNotFoundException e) {
            throw new BadInputException(
                    name
                            + " needs ONNX Runtime, which is not installed: run 'sinew runtimes get onnx', and start again",
                    e);
        }
    }

    private static void requireRate(String name, String rate, Setup setup) {
        if (!rate.matches("\\d{1,9}(\\.\\d+)?")) return;
        double hertz = Double.parseDouble(rate);
        if (Math.abs(hertz / setup.signal().rate() - 1) <= RATE_TOLERANCE) return;
        throw new BadInputException(
                name + " was trained at " + Numbers.plain(hertz) + " Hz, but the signal has " + setup.signal());
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    @Override
    public void close() {
        loaded.close();
    }
}
