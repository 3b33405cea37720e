package sinew.output.abilityhand;

import java.util.function.LongSupplier;
import sinew.api.output.Output;
import sinew.serial.Line;

/** The real driver, on a line and a clock that a simulation gives it. */
public final class AbilityHands {
    public static final double SQUEEZE = 10;

    private AbilityHands() {}

    public static Output open(Line line, boolean resumed, LongSupplier clock) {
        return new HandOutput(line, new HandOutput.Options(0x50, SQUEEZE, true, false), resumed, clock);
    }
}
