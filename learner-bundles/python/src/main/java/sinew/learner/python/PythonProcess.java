package sinew.learner.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import sinew.api.learner.Examples;

/**
 * One Python process with one estimator, which is fitted once. A request is a letter, a length and that many bytes;
 * {@code host.py} is the other side. Whatever goes wrong there is an {@link IOException} with a line for the user.
 */
final class PythonProcess implements AutoCloseable {
    private static final Duration LOAD_LIMIT = Duration.ofMinutes(2);
    /** A live session has its own limit for a fit, and interrupts it. */
    private static final Duration FIT_LIMIT = Duration.ofDays(7);
    /** For offline runs. Live, the watchdog gives up long before. */
    private static final Duration PREDICTION_LIMIT = Duration.ofSeconds(10);

    private final Process process;
    private final DataOutputStream requests;
    private final Replies replies;
    private final Set<PythonProcess> running;
    private ByteBuffer row = ByteBuffer.allocate(0);
    /** The first reply comes unasked, when the file has loaded. */
    private long asked = 1;

    private PythonProcess(Script script, Set<PythonProcess> running) {
        this.running = running;
        process = script.launch();
        requests = new DataOutputStream(process.getOutputStream());
        replies = Replies.from(process, "the Python process of " + script.file().getFileName());
    }

    /** Starts a process, which is a member of {@code running} until it is closed. */
    static PythonProcess start(Script script, Set<PythonProcess> running) {
        PythonProcess child = new PythonProcess(script, running);
        running.add(child);
        return child;
    }

    /** Waits until the file has loaded, and says whether its estimator is a regressor. */
    synchronized boolean awaitLoaded() throws IOException, InterruptedException {
        return replies.await(1, LOAD_LIMIT).get(0) != 0;
    }

    synchronized void fit(Examples examples) throws IOException, InterruptedException {
        byte[] names = String.join("\0", examples.outputs()).getBytes(UTF_8);
        ByteBuffer head = ByteBuffer.allocate(2 * Integer.BYTES + names.length);
        head.putInt(examples.size()).putInt(examples.outputs().size()).put(names);
        send('F', head.array(), head.capacity());
        for (int i = 0; i < examples.size(); i++) {
            send('X', examples.features(i));
            send('Y', examples.target(i));
        }
        ask(FIT_LIMIT);
    }

    synchronized void predict(double[] features, double[] scores) throws IOException, InterruptedException {
        send('P', features);
        ByteBuffer reply = ask(PREDICTION_LIMIT);
        for (int i = 0; i < scores.length; i++) scores[i] = reply.getDouble(i * Double.BYTES);
    }

    private void send(char letter, double[] values) throws IOException, InterruptedException {
        int length = values.length * Double.BYTES;
        if (row.capacity() < length) row = ByteBuffer.allocate(length);
        for (int i = 0; i < values.length; i++) row.putDouble(i * Double.BYTES, values[i]);
        send(letter, row.array(), length);
    }

    private void send(char letter, byte[] bytes, int length) throws IOException, InterruptedException {
        try {
            requests.writeByte(letter);
            requests.writeInt(length);
            requests.write(bytes, 0, length);
        } catch (IOException brokenPipe) {
            throw replies.ended();
        }
    }

    private ByteBuffer ask(Duration limit) throws IOException, InterruptedException {
        try {
            requests.flush();
        } catch (IOException brokenPipe) {
            throw replies.ended();
        }
        return replies.await(++asked, limit);
    }

    /** Kills the process and what it started. It takes no lock, so it also ends a call that hangs. */
    @Override
    public void close() {
        running.remove(this);
        List<ProcessHandle> workers = process.descendants().toList();
        process.destroyForcibly();
        workers.forEach(ProcessHandle::destroyForcibly);
        try {
            process.waitFor(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
