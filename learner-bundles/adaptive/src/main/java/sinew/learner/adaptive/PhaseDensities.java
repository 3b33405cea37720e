package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All that a window may be, as things stand in a session. Immutable.
 *
 * @param rest the output that idle movement counts for; with none it is -1, and that counts as none of the outputs
 */
record PhaseDensities(
        SessionEvidence session, Transients transients, int rest, OtherMovements others, List<Candidate> candidates) {
    /** The log-odds against a window being idle movement, of which there are many patterns. */
    private static final double IDLE_COST = 2;

    /** One place where the windows of an output lie, and the log-odds against it. */
    record Candidate(int output, StudentDensity density, double cost) {}

    static PhaseDensities of(SessionEvidence session, Transients transients, int rest) {
        return new PhaseDensities(
                session,
                transients,
                rest,
                new OtherMovements(session.space(), transients),
                candidates(session, transients, rest));
    }

    /** For the same session after another contraction. */
    PhaseDensities with(SessionEvidence later) {
        return new PhaseDensities(later, transients, rest, others, candidates(later, transients, rest));
    }

    /** A class is where today's contractions put it or, less likely, in its usual place, in case they were misjudged. */
    private static List<Candidate> candidates(SessionEvidence session, Transients transients, int rest) {
        Subspace space = session.space();
        SessionEstimate reading = session.reading();
        double[] within = new double[space.axes()];
        Arrays.fill(within, 1);
        List<Candidate> candidates = new ArrayList<>();
        for (int k = 0; k < space.classes(); k++) {
            int output = space.memory().baselines().get(k).output();
            MeanEstimate today = reading.beliefs().get(k);
            List<double[]> offsets = new ArrayList<>(List.of(new double[space.axes()]));
            double[] onset = transients.onsets().get(output);
            if (onset != null) offsets.add(space.place(onset));
            for (double[] offset : offsets) {
                candidates.add(new Candidate(
                        output,
                        new MeanEstimate(Algebra.blend(1, today.mean(), 1, offset), today.variance()).expecting(within),
                        0));
                candidates.add(new Candidate(
                        output,
                        new StudentDensity(
                                Algebra.blend(1, reading.priors().get(k).mean(), 1, offset), within),
                        Tuning.FALLBACK_COST));
            }
        }
        for (Transients.Pattern pattern : transients.idle()) {
            double[] mean = space.place(space.memory().band().turn(pattern.mean(), reading.turn()));
            candidates.add(new Candidate(rest, new StudentDensity(mean, within), IDLE_COST));
        }
        return List.copyOf(candidates);
    }
}
