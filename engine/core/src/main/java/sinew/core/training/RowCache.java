package sinew.core.training;

import java.util.Collections;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;

/** Extracts each repetition's windows once, for as long as the repetition lives. Safe on several threads. */
public final class RowCache {
    private final Stages stages;
    private final Queue<FrontEnd> idle = new ConcurrentLinkedQueue<>();
    private final Map<Repetition, Rows> whole = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Repetition, Rows> thinned = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Repetition, UntrimmedRows> untrimmed = Collections.synchronizedMap(new WeakHashMap<>());

    public RowCache(Stages stages) {
        this.stages = stages;
    }

    /** This, unless the other stages' learner is given something else of a window. */
    RowCache orNewFor(Stages other) {
        return stages.learnerReadsWindow() == other.learnerReadsWindow() ? this : new RowCache(other);
    }

    /** Every window, as for scoring. */
    public Rows all(Repetition repetition) {
        return cached(repetition, whole, frontEnd -> Rows.of(repetition, frontEnd, 1));
    }

    /** The windows that a learner is given. */
    public Rows forTraining(Repetition repetition) {
        int thin = stages.spec().thin();
        return thin == 1
                ? all(repetition)
                : cached(repetition, thinned, frontEnd -> Rows.of(repetition, frontEnd, thin));
    }

    UntrimmedRows untrimmed(Repetition repetition) {
        return cached(
                repetition,
                untrimmed,
                frontEnd -> UntrimmedRows.of(
                        repetition, frontEnd, stages.window(), stages.spec().thin()));
    }

    private <T> T cached(Repetition repetition, Map<Repetition, T> known, Function<FrontEnd, T> extract) {
        T rows = known.get(repetition);
        if (rows != null) return rows;
        FrontEnd frontEnd = idle.poll();
        if (frontEnd == null) frontEnd = stages.newFrontEnd();
        rows = extract.apply(frontEnd);
        idle.add(frontEnd);
        known.put(repetition, rows);
        return rows;
    }
}
