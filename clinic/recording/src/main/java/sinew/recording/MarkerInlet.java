package sinew.recording;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.core.plugin.PluginFailure;
import sinew.core.thread.Threads;
import sinew.lsl.ChannelFormat;
import sinew.lsl.Inlet;
import sinew.lsl.Network;
import sinew.lsl.Resolver;
import sinew.lsl.SampleReader;

/** Passes on the texts of an LSL stream, and looks for it again whenever it is away. */
final class MarkerInlet {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Network network;
    private final String name;
    private final Consumer<String> texts;
    private final Consumer<String> warnings;
    private final CountDownLatch subscribed = new CountDownLatch(1);
    private volatile @Nullable Thread thread;
    private volatile @Nullable Inlet inlet;
    private volatile boolean closed;

    MarkerInlet(Network network, String name, Consumer<String> texts, Consumer<String> warnings) {
        this.network = network;
        this.name = name;
        this.texts = texts;
        this.warnings = warnings;
    }

    /** Returns once texts are being taken, or with a warning that the stream is still being sought. */
    void start() throws InterruptedException {
        thread = new Threads().start("markers", this::run);
        if (!subscribed.await(2 * PATIENCE.toMillis(), TimeUnit.MILLISECONDS))
            warnings.accept("no markers from the LSL stream '" + name + "' yet; still looking for it");
    }

    private void run() {
        try {
            while (!closed) {
                try {
                    Optional<Inlet> found = Resolver.find(network, name, PATIENCE);
                    if (found.isPresent()) receive(found.get());
                } catch (IOException e) {
                    if (closed) return;
                    warnings.accept("no markers from the LSL stream '" + name + "': " + PluginFailure.describe(e));
                    TimeUnit.SECONDS.sleep(1);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void receive(Inlet found) throws IOException {
        try (found) {
            inlet = found;
            if (closed) return;
            if (found.info().format() != ChannelFormat.STRING) throw new IOException("it carries numbers, not text");
            SampleReader reader = found.subscribe(Duration.ZERO);
            subscribed.countDown();
            String[] sample = new String[found.info().channels().size()];
            while (!closed) {
                reader.next(sample);
                texts.accept(String.join("\t", sample));
            }
        }
    }

    void close() {
        closed = true;
        Thread receiver = thread;
        if (receiver != null) receiver.interrupt();
        Inlet open = inlet;
        try {
            if (open != null) open.close();
        } catch (IOException e) {
            warnings.accept("while leaving the LSL stream '" + name + "': " + PluginFailure.describe(e));
        }
    }
}
