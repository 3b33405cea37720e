package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.List;
import sinew.numerics.Vectors;

/** Adds a finished session to the memory. */
final class MemoryUpdate {
    /** A class needs this many contractions for the day to count fully. */
    private static final double FULL_DAY = 2;

    private static final double MOST_WINDOWS = 5000;
    private static final double MOST_CHANGES = 200;

    private MemoryUpdate() {}

    /** A day counts for less, the more of it fitted no class. */
    static LongTermMemory after(SessionEvidence session) {
        Subspace space = session.space();
        LongTermMemory memory = space.memory();
        SessionEstimate reading = session.reading();
        List<Contraction> contractions = session.contractions();
        if (contractions.isEmpty()) return memory;
        double known = 1 - session.unknowns() / contractions.size();
        double trust = known * known;
        List<GestureBaseline> baselines = new ArrayList<>(memory.baselines());
        PooledCovariance change = memory.change();
        for (int k = 0; k < baselines.size(); k++) {
            double seen = 0;
            double[] sum = new double[memory.width()];
            for (int c = 0; c < contractions.size(); c++) {
                Contraction contraction = contractions.get(c);
                double count = contraction.labelled() ? 0 : reading.shares()[c][k] * contraction.count();
                seen += count;
                Vectors.addScaled(sum, count, contraction.mean());
            }
            double weight = trust * Math.min(1, seen / FULL_DAY);
            if (weight < 0.01) continue;
            GestureBaseline baseline = baselines.get(k);
            double[] offset = baseline.offset(Algebra.scaled(1 / seen, sum), memory.band(), reading.turn());
            double[][] outer = new double[sum.length][sum.length];
            Algebra.addOuter(outer, 1 / baseline.novelty(), offset);
            change = change.plus(new PooledCovariance(outer, weight));
            baselines.set(k, baseline.withFollowedDay(offset, weight));
        }
        PooledCovariance followed = memory.followed()
                .plus(session.scatter().atMost(trust * session.scatter().weight()));
        return new LongTermMemory(
                memory.tuning(),
                memory.reduction(),
                memory.band(),
                baselines,
                memory.calibrated(),
                followed.atMost(MOST_WINDOWS),
                change.atMost(MOST_CHANGES));
    }
}
