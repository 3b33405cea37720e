package sinew.assessment.round;

import java.util.function.DoublePredicate;
import sinew.api.BadInputException;
import sinew.core.session.Session;

/** Free use of the prosthesis, which is not scored. Its clock stops as a round's does. */
public final class Practice {
    private static final double SECONDS_AHEAD = 1;

    private Practice() {}

    /** Returns when the time is up, or when the test, which is shown the seconds left, says not to go on. */
    public static void run(Session session, double seconds, DoublePredicate goOn) throws InterruptedException {
        try (StepClock clock = new StepClock(session)) {
            double left = seconds;
            while (left > clock.stepSeconds() / 2 && goOn.test(left)) {
                if (clock.next(Math.min(left, SECONDS_AHEAD))
                        .filter(Round::counts)
                        .isPresent()) {
                    left -= clock.stepSeconds();
                } else if (session.signal().ended()) {
                    throw new BadInputException("the signal has ended");
                }
            }
        }
    }
}
