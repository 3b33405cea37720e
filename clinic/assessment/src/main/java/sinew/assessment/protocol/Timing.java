package sinew.assessment.protocol;

import sinew.api.BadInputException;
import sinew.api.Numbers;

/** The times of a trial with a target, in seconds. */
record Timing(double timeout, double dwell) {
    Timing {
        if (dwell >= timeout) {
            throw new BadInputException("dwell must be shorter than the time-out of " + Numbers.plain(timeout)
                    + " s, not " + Numbers.plain(dwell));
        }
    }

    static Timing of(RoundSettings values) {
        return new Timing(values.number("timeout"), values.number("dwell"));
    }
}
