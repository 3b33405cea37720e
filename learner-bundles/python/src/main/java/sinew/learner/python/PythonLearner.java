package sinew.learner.python;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Map;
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
    private final Map<PythonProcess, Reference<Model>> models = new ConcurrentHashMap<>();
    private final boolean regresses;
    private final long loadedVersion;
    /** The process that showed the file to be usable, which the first fit takes. */
    private final AtomicReference<@Nullable PythonProcess> spare = new AtomicReference<>();

    private volatile boolean closed;

    PythonLearner(Script script, Set<PythonProcess> running) {
        this.script = script;
        this.running = running;
        loadedVersion = script.lastModified();
        PythonProcess first = PythonProcess.start(script, running);
        try {
            regresses = first.awaitLoaded();
            spare.set(first);
        } catch (IOException e) {
            first.close();
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (InterruptedException e) {
            first.close();
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while loading " + script.file());
        }
    }

    @Override
    public Model fit(Examples examples) throws InterruptedException {
        endForgottenModels();
        PythonProcess child = unusedChild();
        Model model = new Remote(child);
        models.put(child, new WeakReference<>(model));
        try {
            if (closed) throw new InterruptedException("the learner was closed");
            if (child.awaitLoaded() != regresses) {
                throw new IOException(
                        script.file() + " has changed between classifier and regressor: give it a new name");
            }
            child.fit(examples);
            return model;
        } catch (IOException e) {
            end(child);
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (InterruptedException e) {
            end(child);
            throw e;
        }
    }

    private PythonProcess unusedChild() {
        PythonProcess first = spare.getAndSet(null);
        if (first != null && script.lastModified() == loadedVersion) return first;
        if (first != null) first.close();
        return PythonProcess.start(script, running);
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
        return Scaling.STANDARD;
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

    /** It is its own predictor, so the model is reachable for as long as anybody can predict with it. */
    private record Remote(PythonProcess child) implements Model, Predictor {
        @Override
        public Predictor predictor() {
            return this;
        }

        @Override
        public void predict(double[] features, double[] scores) {
            try {
                child.predict(features, scores);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted while Python was predicting");
            } finally {
                Reference.reachabilityFence(this);
            }
        }
    }
}
