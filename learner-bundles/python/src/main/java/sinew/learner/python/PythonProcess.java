package sinew.learner.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;

/**
 * One Python process with one feature, or one estimator, which is fitted once. A request is a letter, a length and that many bytes;
 * {@code host.py} is the other side. Whatever goes wrong there is an {@link IOException} with a line for the user.
 */
final class PythonProcess implements AutoCloseable {
    private static final Duration LOAD_LIMIT = Duration.ofMinutes(2);
    /** A live session has its own limit for a fit, and interrupts it. */
    private static final Duration FIT_LIMIT = Duration.ofDays(7);
    /** For offline runs. Live, the watchdog gives up long before. */
    private static final Duration PREDICTION_LIMIT = Duration.ofSeconds(10);

    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(2);

    /** Fair, so that the loop waits for one window at most while a calibration is described. */
    private final Lock turn = new ReentrantLock(true);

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
        replies = Replies.from(process, "the Python process of " + script.name());
    }

    /** Starts a process, which is a member of {@code running} until it is closed. */
    static PythonProcess start(Script script, Set<PythonProcess> running) {
        PythonProcess child = new PythonProcess(script, running);
        running.add(child);
        return child;
    }

    /** Waits until the file has loaded, and returns what it says of itself. A file that cannot is refused. */
    byte[] greeting() {
        try {
            return replies.await(1, LOAD_LIMIT).array().clone();
        } catch (IOException e) {
            close();
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (InterruptedException e) {
            close();
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while Python was loading");
        }
    }

    /** Returns the state for an update, which is empty if the estimator has none. Nobody else uses the process yet. */
    byte[] fit(Examples examples) throws IOException, InterruptedException {
        return teach('F', examples);
    }

    /** Like {@link #fit}, from another process's state. If the result is empty, nothing was learnt. */
    byte[] update(byte[] state, Examples examples) throws IOException, InterruptedException {
        send('S', state, state.length);
        ask(LOAD_LIMIT);
        return teach('U', examples);
    }

    private byte[] teach(char letter, Examples examples) throws IOException, InterruptedException {
        byte[] names = String.join("\0", examples.outputs()).getBytes(UTF_8);
        ByteBuffer head = ByteBuffer.allocate(Integer.BYTES + names.length);
        send(letter, head.putInt(examples.size()).put(names).array(), head.capacity());
        int outputs = examples.outputs().size();
        for (int i = 0; i < examples.size(); i++) {
            double[] facts = Arrays.copyOf(examples.target(i), outputs + 2);
            facts[outputs] = examples.repetition(i);
            facts[outputs + 1] = examples.session(i);
            send('X', examples.features(i));
            send('Y', facts);
        }
        return ask(FIT_LIMIT).array().clone();
    }

    /** Scores a row, or describes a window. Any thread may ask. */
    void apply(double[] values, double[] out) {
        try {
            turn.lockInterruptibly();
            try {
                send('P', values);
                ByteBuffer reply = ask(PREDICTION_LIMIT);
                for (int i = 0; i < out.length; i++) out[i] = reply.getDouble(i * Double.BYTES);
            } finally {
                turn.unlock();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while Python was working");
        }
    }

    /** False if it has ended or hangs. */
    boolean answers() {
        try {
            if (!turn.tryLock(ANSWER_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) return false;
            try {
                send('N', row.array(), 0);
                ask(ANSWER_LIMIT);
                return true;
            } finally {
                turn.unlock();
            }
        } catch (IOException e) {
            close();
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while Python was working");
        }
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
