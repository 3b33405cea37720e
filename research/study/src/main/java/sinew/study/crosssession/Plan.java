package sinew.study.crosssession;

import java.util.List;
import sinew.evaluation.SessionData;
import sinew.study.common.Rounds;
import sinew.study.common.StudyWarnings;

/**
 * The paper's division of a subject's sessions and trials, in proportion where there are fewer.
 *
 * @param base how many sessions make the baseline; none if there is only one
 * @param trials how many of a later session's first trials may calibrate; the others are its test
 */
record Plan(List<SessionData> sessions, int base, int trials) {
    static final int PAPER_SESSIONS = 7;

    private static final int PAPER_BASE = 3;
    private static final int PAPER_TRIALS = 5;
    private static final int PAPER_ROUNDS = 20;

    static Plan of(List<SessionData> sessions) {
        int count = sessions.size();
        int base = count == 1 ? 0 : Math.max(1, Math.min(PAPER_BASE, count * PAPER_BASE / PAPER_SESSIONS));
        return new Plan(sessions, base, Math.min(PAPER_TRIALS, Rounds.fewest(sessions.subList(base, count)) / 2));
    }

    List<SessionData> baseline() {
        return sessions.subList(0, base);
    }

    List<SessionData> later() {
        return sessions.subList(base, sessions.size());
    }

    /** What is learnt from while classifiers are compared: the baseline without {@link #validation}. */
    List<SessionData> training() {
        return base > 1 ? sessions.subList(0, base - 1) : List.of(Rounds.first(sessions.get(0), half()));
    }

    SessionData validation() {
        return base > 1 ? sessions.get(base - 1) : Rounds.after(sessions.get(0), half());
    }

    private int half() {
        return Rounds.count(sessions.get(0)) / 2;
    }

    void tellDepartures(StudyWarnings notes) {
        if (base == 0) {
            notes.scaledDown("one session gives no baseline, so only the strategy today is run, with default settings");
        } else if (sessions.size() < PAPER_SESSIONS) {
            notes.scaledDown(
                    "the baseline has " + base + " of " + sessions.size() + " sessions, where the paper has 3 of 7"
                            + (base == 1 ? "; classifiers are validated on the later half of its trials" : ""));
        }
        int rounds = Rounds.fewest(later());
        if (rounds < PAPER_ROUNDS) {
            notes.scaledDown("of " + rounds + " trials, calibration gets up to " + trials + " and the test "
                    + (rounds - trials) + ", where the paper has 5 and 15");
        }
    }
}
