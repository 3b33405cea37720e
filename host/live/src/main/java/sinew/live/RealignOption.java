package sinew.live;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sinew.core.calibration.CalibrationSet;
import sinew.core.donning.RealignGestures;

/** The option that lets a wearer realign the band with no keyboard. */
public final class RealignOption {
    @Option(
            names = "--realign",
            paramLabel = "A,B|off",
            description = "Prompt the wearer for these two gestures when the band may have moved (default off).")
    private @Nullable String realign;

    /** What was given, or else what was stored. */
    public Optional<RealignGestures> over(Optional<RealignGestures> stored) {
        if (realign == null) return stored;
        return realign.equals("off") ? Optional.empty() : Optional.of(RealignGestures.parse(realign));
    }

    /** Refuses a gesture that was given and is not calibrated. A stored one never keeps a hand from starting. */
    public void requireIn(CalibrationSet calibration) {
        over(Optional.empty()).ifPresent(gestures -> gestures.requireIn(calibration));
    }
}
