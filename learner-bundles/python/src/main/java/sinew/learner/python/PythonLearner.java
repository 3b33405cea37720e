package sinew.learner.python;

import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.api.learner.Scaling;

/** Gives each model a process of its own, so that a fit never delays the model in force. */
final class PythonLearner implements Learner {
    private final Script script;
    private final Set<PythonProcess> running;
    private final Map<PythonProcess, Reference<Object>> models = new ConcurrentHashMap<>();
    private final boolean regresses;
    private final Duration fitLimit;
    /** The process that showed the file to be usable, which the first fit takes. */
    private final AtomicReference<@Nullable PythonProcess> spare = new AtomicReference<>();

    private volatile boolean closed;

    private interface Lesson {
        byte[] teach(PythonProcess child) throws IOException, InterruptedException;
    }

    PythonLearner(Script script, Duration fitLimit, Set<PythonProcess> running) {
        this.script = script;
        this.fitLimit = fitLimit;
        this.running = running;
        PythonProcess first = PythonProcess.start(script, running);
        regresses = first.greeting()[0] != 0;
        spare.set(first);
    }

    @Override
    public Model fit(Examples examples) throws InterruptedException {
        return learn(examples, child -> child.fit(examples));
    }

    /** {@code partial_fit} takes no new class. */
    @Override
    public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        Remote earlier = (Remote) model;
        if (earlier.state().length == 0 || !earlier.outputs().equals(examples.outputs())) return Optional.empty();
        Remote updated = learn(examples, child -> child.update(earlier.state(), examples));
        if (updated.state().length > 0) return Optional.of(updated);
        end(updated.child());
        return Optional.empty();
    }

    private Remote learn(Examples examples, Lesson lesson) throws InterruptedException {
        endForgottenModels();
        PythonProcess child = spare.getAndSet(null);
        boolean fresh = child == null;
        if (child == null) child = PythonProcess.start(script, running);
        // Until there is a model, the learner stands for it, so that closing it ends the process.
        models.put(child, new WeakReference<>(this));
        try {
            if (closed) throw new InterruptedException("the learner was closed");
            if (fresh) child.greeting();
            Remote model = new Remote(child, examples.outputs(), lesson.teach(child));
            models.put(child, new WeakReference<>(model));
            return model;
        } catch (IOException e) {
            end(child);
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (CancellationException e) {
            end(child);
            Thread.interrupted();
            throw new InterruptedException(e.getMessage());
        } catch (InterruptedException | RuntimeException e) {
            end(child);
            throw e;
        }
    }

    /**
     * Nobody closes a model, and a loop that does not allocate gives the collector no reason to run. So it is asked to,
     * before processes of a hundred megabytes pile up.
     */
    private void endForgottenModels() {
        if (models.size() < 2) return;
        System.gc();
        models.forEach((child, model) -> {
            if (model.refersTo(null)) end(child);
        });
    }

    private void end(PythonProcess child) {
        models.remove(child);
        child.close();
    }

    @Override
    public Scaling scaling() {
        return script.role() == Script.Role.WINDOW_LEARNER ? Scaling.NONE : Scaling.STANDARD;
    }

    @Override
    public Optional<Duration> fitLimit() {
        return Optional.of(fitLimit);
    }

    @Override
    public boolean regresses() {
        return regresses;
    }

    @Override
    public void close() {
        closed = true;
        PythonProcess unused = spare.getAndSet(null);
        if (unused != null) unused.close();
        models.keySet().forEach(this::end);
    }

    /**
     * It is its own predictor, so the model is reachable for as long as anybody can predict with it.
     *
     * @param state taken at once, since asking for it later would delay the loop
     */
    private record Remote(PythonProcess child, List<String> outputs, byte[] state) implements Model, Predictor {
        @Override
        public Predictor predictor() {
            return this;
        }

        @Override
        public void predict(double[] features, double[] scores) {
            try {
                child.apply(features, scores);
            } finally {
                Reference.reachabilityFence(this);
            }
        }
    }
}
