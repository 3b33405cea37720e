package sinew.recording.file;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sinew.core.session.Annotation;

/**
 * Writes what the wearer was asked, as events and as three streams of markers. A marker's text holds until the next of
 * its stream, and an empty one ends it, which is how any XDF file gives Sinew its labels. For one thread.
 */
public final class CueStreams {
    private static final String LABEL = "label";
    private static final String REPETITION = "repetition";
    private static final String TRIAL = "trial";
    private static final List<String> NAMES = List.of(LABEL, REPETITION, TRIAL);

    private final Map<String, Integer> repetitions = new HashMap<>();
    private final Map<String, String> inForce = new LinkedHashMap<>();
    private Annotation.@Nullable Cued cue;
    private volatile boolean yielded;

    /** Another program's markers are recorded too. If they have one of these names, they are the labels. */
    public void yieldTo(String stream) {
        yielded = NAMES.contains(stream);
    }

    /** The sample is the annotation's own, or the recording's first if that is later. */
    public void write(Annotation annotation, long sample, RecordingWriter to) throws IOException {
        if (annotation instanceof Annotation.Cued cued) {
            cue = cued;
            to.event("cue", sample, cued.cue());
        } else if (annotation instanceof Annotation.Labelled labelled) {
            mark(LABEL, labelled.label(), sample, to);
            mark(REPETITION, number(labelled), sample, to);
        } else if (annotation instanceof Annotation.TrialBegun trial) {
            to.event("trial", sample, trial.details());
            mark(TRIAL, trial.name(), sample, to);
        } else if (annotation instanceof Annotation.TrialEnded trial) {
            to.event("outcome", sample, trial.outcome());
            mark(TRIAL, "", sample, to);
        }
    }

    /** Writes what still applies at the start of a new file. */
    public void repeat(RecordingWriter to) throws IOException {
        if (cue != null) to.event("cue", to.position(), cue.cue());
        for (Map.Entry<String, String> marker : inForce.entrySet()) {
            if (!marker.getValue().isEmpty()) to.mark(marker.getKey(), to.position(), marker.getValue());
        }
    }

    private String number(Annotation.Labelled labelled) {
        if (labelled.label().isEmpty()) return "";
        return repetitions
                .merge(labelled.label(), 1, (count, one) -> labelled.continued() ? count : count + one)
                .toString();
    }

    private void mark(String stream, String text, long sample, RecordingWriter to) throws IOException {
        if (yielded || text.equals(inForce.getOrDefault(stream, ""))) return;
        inForce.put(stream, text);
        to.mark(stream, sample, text);
    }
}
