package sinew.core.session;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sinew.api.Positions;
import sinew.core.session.Annotation.Cued;
import sinew.core.session.Annotation.Labelled;
import sinew.core.session.Annotation.TrialBegun;
import sinew.core.session.Annotation.TrialEnded;
import sinew.core.store.JsonForms;

/** Tells watchers of the session's cues, labels and trials as they come. A watcher must queue each and return. */
public final class Annotations {
    private final LongSupplier head;
    private final List<Consumer<Annotation>> watchers = new ArrayList<>();
    private @Nullable Cued cue;
    private @Nullable Labelled label;
    private @Nullable TrialBegun trial;
    private String interrupted = "";

    Annotations(LongSupplier head) {
        this.head = head;
    }

    /** The watcher is first told of those that still apply, with the samples at which they began. */
    public synchronized void watch(Consumer<Annotation> watcher) {
        Stream.<@Nullable Annotation>of(cue, trial, label)
                .filter(Objects::nonNull)
                .forEach(watcher);
        watchers.add(watcher);
    }

    public synchronized void unwatch(Consumer<Annotation> watcher) {
        watchers.remove(watcher);
    }

    public synchronized void beginTrial(String name, JsonObject details) {
        trial = tell(new TrialBegun(head.getAsLong(), name, details));
    }

    public synchronized void endTrial(JsonObject outcome) {
        if (trial != null) tell(new TrialEnded(head.getAsLong(), outcome));
        trial = null;
    }

    /** The wearer has been told to wait, so the signal has no label until the cue is given again. */
    public synchronized void pause() {
        if (label == null) return;
        String paused = label.label();
        label("");
        interrupted = paused;
    }

    void cue(String gesture) {
        JsonObject json = new JsonObject();
        json.addProperty("label", gesture);
        cue(json);
    }

    void cue(Positions target, Positions tolerance) {
        JsonObject json = new JsonObject();
        json.add("target", JsonForms.of(target));
        json.add("tolerance", JsonForms.of(tolerance));
        cue(json);
    }

    private synchronized void cue(JsonObject json) {
        if (cue == null || !cue.cue().equals(json)) cue = tell(new Cued(head.getAsLong(), json));
    }

    void label(String gesture) {
        label(head.getAsLong(), gesture);
    }

    synchronized void label(long sample, String gesture) {
        Labelled next = new Labelled(sample, gesture, !gesture.isEmpty() && gesture.equals(interrupted));
        if (label != null || !gesture.isEmpty()) tell(next);
        label = gesture.isEmpty() ? null : next;
        interrupted = "";
    }

    private <T extends Annotation> T tell(T annotation) {
        watchers.forEach(watcher -> watcher.accept(annotation));
        return annotation;
    }
}
