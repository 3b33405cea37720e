package sinew.assessment.protocol;

import java.util.List;
import sinew.assessment.Protocol;
import sinew.assessment.control.ControlRange;

/** How a test is carried out. */
public interface Procedure {
    static List<Procedure> all() {
        return List.of(new Tac(), new MotionCompletion(), new Efficacy(), new Fitts());
    }

    Protocol protocol();

    /** Plans a round, or says what the calibration lacks for it. */
    TrialSequence plan(RoundSettings values, ControlRange control);
}
