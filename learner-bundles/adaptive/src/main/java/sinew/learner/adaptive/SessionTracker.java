package sinew.learner.adaptive;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guards a session against movements that were never calibrated. When stretch after stretch fits no class, what had
 * proved itself is shelved and the session starts afresh. Both then score windows: the shelved one is right if the wearer
 * was doing something else, and the fresh one if the electrodes slipped. A long calm streak clears the shelf.
 *
 * @param unease a leaky count of stretches that fitted no class
 * @param streak how many stretches have come in a row while unease was low
 * @param proven the contractions to shelve if need be
 */
record SessionTracker(
        SessionEvidence current,
        @Nullable SessionEvidence shelved,
        double unease,
        int streak,
        List<Contraction> proven) {
    private static final double LEAK = 0.85;
    private static final double CALM = 1.2;

    /** A stretch this far from its class begins to count against the session, and counts fully at 2 more. */
    private static final double FAR = 3.5;

    private static final int STREAK_TO_PROVE = 2;
    private static final int STREAK_TO_REPLACE = 24;

    static SessionTracker of(SessionEvidence session) {
        return new SessionTracker(session, null, 0, 0, session.contractions());
    }

    /** The tracker after one more steady stretch of reduced features. */
    SessionTracker with(double[][] stretch) {
        SessionEvidence next = current.with(stretch);
        if (next == current) return this;
        double newUnease = LEAK * unease + oddness(stretch, next);
        if (newUnease > Tuning.ALARM) {
            SessionEvidence shelf =
                    shelved != null ? shelved : new SessionEvidence(current.space(), proven, current.scatter());
            return new SessionTracker(SessionEvidence.start(current.space()), shelf, Tuning.ALARM / 2, 0, List.of());
        }
        int newStreak = newUnease > CALM ? 0 : Math.min(STREAK_TO_REPLACE, streak + 1);
        if (newStreak < (shelved == null ? STREAK_TO_PROVE : STREAK_TO_REPLACE)) {
            return new SessionTracker(next, shelved, newUnease, newStreak, proven);
        }
        return new SessionTracker(next, null, newUnease, newStreak, next.contractions());
    }

    /** From 0 to 1. A contraction that merely comes again has been counted already. */
    private double oddness(double[][] stretch, SessionEvidence next) {
        if (next.contractions().get(next.contractions().size() - 1).count() > 1) return 0;
        double far = (current.misfit(Algebra.mean(stretch)) - FAR) / 2;
        return Math.min(1, Math.max(0, Math.max(far, next.unknowns() - current.unknowns())));
    }

    /** The session that is fit to be remembered. */
    SessionEvidence trusted() {
        return shelved == null ? current : shelved;
    }
}
