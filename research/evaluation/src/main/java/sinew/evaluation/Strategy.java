package sinew.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.api.Settings;

/** Which sessions' calibration a model has learnt from when a session is scored. */
public enum Strategy {
    /** The base. */
    FROZEN,
    /** The scored session alone. */
    TODAY,
    /** The base, then updated with the scored session. */
    UPDATED,
    /** The base, then updated with each session up to the scored one. */
    CUMULATIVE,
    /** The base; after it, each session as one shuffled stream without labels or edges. */
    SELF,
    /** The other subjects, then updated with the scored session. */
    POOLED;

    public static final List<Strategy> LABELLED = List.of(FROZEN, TODAY, UPDATED, CUMULATIVE);

    /** Reads names joined by commas. */
    public static List<Strategy> parseList(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(name -> parse(name.strip()))
                .distinct()
                .toList();
    }

    private static Strategy parse(String name) {
        for (Strategy strategy : values()) {
            if (strategy.toString().equalsIgnoreCase(name)) return strategy;
        }
        throw new BadInputException("there is no strategy '" + name + "'; choose from "
                + Arrays.stream(values()).map(Strategy::toString).collect(Collectors.joining(", ")));
    }

    /** True if it uses labels of the session that it is scored on. */
    public boolean recalibrates() {
        return this != FROZEN && this != SELF;
    }

    /** True if it starts from a fit on the base. */
    boolean usesBase() {
        return this != TODAY && this != POOLED;
    }

    @Override
    public String toString() {
        return Settings.spelling(this);
    }
}
