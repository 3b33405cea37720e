package sinew.core.donning;

import java.util.ArrayList;
import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.CalibrationSet.Wearing;
import sinew.core.calibration.Realignment;
import sinew.core.calibration.Repetition;

/**
 * A calibration turned to where the electrodes are now.
 *
 * @param change how they lie compared with the calibration as it was in force
 */
public record Realigned(CalibrationSet calibration, Realignment change) {
    /** Realigns from one gesture. The raw repetitions stay as they were recorded. */
    public static Realigned from(Repetition cue, Signal signal, CalibrationSet before) {
        Realignment change = Donning.estimate(signal, before.repetitions(), cue);
        List<Wearing> turned = before.wearings().stream()
                .map(wearing ->
                        wearing.kept().isEmpty() ? wearing : wearing.turnedBy(turns(wearing, cue, signal, change)))
                .toList();
        return new Realigned(new CalibrationSet(turned, before.nextId()), change);
    }

    /** A session that has the cue's gesture is turned straight from its raw signal, so errors do not pile up over days. */
    private static List<Realignment> turns(Wearing wearing, Repetition cue, Signal signal, Realignment change) {
        try {
            return List.of(Donning.estimate(
                    signal, wearing.kept().stream().map(Kept::repetition).toList(), cue));
        } catch (BadInputException lacksTheGesture) {
            List<Realignment> turns = new ArrayList<>(wearing.turns());
            turns.add(change);
            return turns;
        }
    }
}
