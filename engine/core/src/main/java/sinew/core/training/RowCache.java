package sinew.core.training;

import java.util.Collections;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;

/** Extracts each repetition's windows once, for as long as the repetition lives. Safe on several threads. */
public final class RowCache {
    private final Stages stages;
    private final Queue<FrontEnd> idle = new ConcurrentLinkedQueue<>();
    private final Map<Repetition, Rows> whole = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Repetition, Rows> thinned = Collections.synchronizedMap(new WeakHashMap<>());

    public RowCache(Stages stages) {
        this.stages = stages;
    }

    /** Every window, as for scoring. */
    public Rows all(Repetition repetition) {
        return rows(repetition, whole, 1);
    }

    /** The windows that a learner is given. */
    public Rows forTraining(Repetition repetition) {
        int thin = stages.spec().thin();
        return thin == 1 ? all(repetition) : rows(repetition, thinned, thin);
    }

    private Rows rows(Repetition repetition, Map<Repetition, Rows> known, int every) {
        Rows rows = known.get(repetition);
        if (rows != null) return rows;
        FrontEnd frontEnd = idle.poll();
        if (frontEnd == null) frontEnd = stages.newFrontEnd();
        rows = Rows.of(repetition, frontEnd, every);
        idle.add(frontEnd);
        known.put(repetition, rows);
        return rows;
    }
}
