package sinew.core.donning;

import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Motion;
import sinew.core.calibration.CalibrationSet;

/**
 * The two gestures with which a wearer answers a prompt to realign.
 *
 * @param first shows how the electrodes lie
 * @param second confirms it
 */
public record RealignGestures(String first, String second) {
    public RealignGestures {
        if (first.isBlank()
                || second.isBlank()
                || first.equals(second)
                || List.of(first, second).contains(Motion.REST)) throw refusal(first + "," + second);
    }

    /** Reads what {@link #toString} writes. */
    public static RealignGestures parse(String text) {
        String[] labels = text.split(",", -1);
        if (labels.length != 2) throw refusal(text);
        return new RealignGestures(labels[0].strip(), labels[1].strip());
    }

    private static BadInputException refusal(String text) {
        return new BadInputException(
                "--realign takes two different gestures other than rest, such as extend,close, or off; not '" + text
                        + "'");
    }

    /** Refuses a gesture that the calibration lacks, unless calibrating has not begun. */
    public void requireIn(CalibrationSet calibration) {
        if (calibration.isEmpty()) return;
        Donning.requireLabel(calibration.repetitions(), first);
        Donning.requireLabel(calibration.repetitions(), second);
    }

    @Override
    public String toString() {
        return first + "," + second;
    }
}
