package sinew.learner.onnx;

import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import sinew.api.BadInputException;
import sinew.api.Setup;

/** A loaded network, with all that it holds outside the heap. Several threads may run it, and none waits for another. */
final class Network {
    private final OrtSession session;
    private final Ports ports;
    private final Map<String, String> metadata;
    private final Queue<Tensors> idle = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean closed = new AtomicBoolean();

    /** The runs under way, and one more until it is closed. Freeing it under a run would end the process. */
    private final AtomicInteger users = new AtomicInteger(1);

    private Network(OrtSession session, Ports ports) throws OrtException {
        this.session = session;
        this.ports = ports;
        metadata = Map.copyOf(session.getMetadata().getCustomMetadata());
        idle.add(new Tensors(ports));
    }

    static Network load(String name, byte[] bytes, Setup setup) {
        OrtSession session = open(name, bytes);
        try {
            return new Network(session, Ports.of(name, session, setup));
        } catch (OrtException e) {
            free(session);
            throw new BadInputException(
                    name + " fails on a window of " + setup.window() + " samples of " + setup.signal() + ": "
                            + reason(e),
                    e);
        } catch (RuntimeException e) {
            free(session);
            throw e;
        }
    }

    private static OrtSession open(String name, byte[] bytes) {
        var environment = Environment.get();
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            // The caller's thread does all the work: a pool would spin beside the loop, and could sum in another order.
            options.setIntraOpNumThreads(1);
            options.setInterOpNumThreads(1);
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            // Weights in a second file would not be pinned, so they are looked for where there are none.
            options.addConfigEntry("session.model_external_initializers_file_folder_path", name);
            return environment.createSession(bytes, options);
        } catch (OrtException e) {
            String advice = reason(e).matches("(?is).*(external|\\.data\\b).*")
                    ? " keeps its weights in another file: export it as one, in PyTorch with external_data=False. "
                    : " is damaged, or no network that ONNX Runtime can run: ";
            throw new BadInputException(name + advice + reason(e), e);
        }
    }

    private static String reason(OrtException e) {
        return String.valueOf(e.getMessage())
                .replaceFirst("^Error code - \\w+ - message: ", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    Ports ports() {
        return ports;
    }

    Map<String, String> metadata() {
        return metadata;
    }

    /** Runs one window, and replaces the state with the next. */
    void run(float[] window, float[][] state, double[] out) {
        enter();
        try {
            Tensors tensors = idle.poll();
            if (tensors == null) tensors = new Tensors(ports);
            try {
                tensors.run(session, window, state, out);
            } finally {
                idle.add(tensors);
            }
        } catch (OrtException e) {
            throw new BadInputException("the network failed: " + reason(e), e);
        } finally {
            leave();
        }
    }

    private void enter() {
        if (users.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            throw new IllegalStateException("the network has been closed");
        }
    }

    private void leave() {
        if (users.decrementAndGet() > 0) return;
        idle.forEach(Tensors::close);
        free(session);
    }

    private static void free(OrtSession session) {
        try {
            session.close();
        } catch (OrtException e) {
            throw new IllegalStateException("a network cannot be freed", e);
        }
    }

    void close() {
        if (closed.compareAndSet(false, true)) leave();
    }
}
