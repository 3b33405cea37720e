package sinew.core.training;

import java.util.List;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.signal.RawChecks;

/** Catches signal that a pipeline would turn into a useless model without complaint. */
public final class CalibrationChecks {
    private CalibrationChecks() {}

    /** Refuses repetitions that do not suit the pipeline, and warns of those that are too short to count. */
    public static void checkRepetitions(Stages stages, List<Repetition> repetitions) {
        for (Repetition repetition : repetitions) {
            if (!repetition.targetNames().equals(repetitions.get(0).targetNames())) {
                throw new BadInputException(repetition.origin() + " has other targets than "
                        + repetitions.get(0).origin() + "; labels and different continuous targets cannot be mixed");
            }
            if (repetition.length() < stages.window()) skipOrRefuse(stages, repetition, repetitions);
        }
    }

    /** Refuses an envelope if a filter needs raw EMG, and warns of hum that the filters are not set for. */
    public static void checkSignal(Stages stages, List<double[][]> stretches) {
        if (stretches.isEmpty()) return;
        stages.newFrontEnd().filterNeedingRawEmg().ifPresent(filter -> {
            if (RawChecks.envelope(stretches)) {
                throw new BadInputException(filter
                        + " needs raw EMG, but this signal is never negative, like an envelope: use --filter none");
            }
        });
        warnOfHum(stages, stretches.get(0));
    }

    /** Warns if the signal hums at the mains frequency that was not chosen. */
    public static void warnOfHum(Stages stages, double[][] frames) {
        double chosen = stages.spec().mains();
        String other = chosen == 50 ? "60" : "50";
        boolean named = stages.spec().filters().stream()
                .anyMatch(filter -> filter.settings().values().containsValue(other));
        if (!named && RawChecks.hums(frames, stages.signal().rate(), Integer.parseInt(other))) {
            stages.setup()
                    .warn("the signal hums at " + other + " Hz, but the mains is set to " + Numbers.plain(chosen)
                            + " Hz: use --mains " + other);
        }
    }

    private static void skipOrRefuse(Stages stages, Repetition tooShort, List<Repetition> all) {
        String window = "the window of " + Numbers.plain(stages.spec().windowMillis()) + " ms";
        boolean othersServe = all.stream()
                .anyMatch(other -> other.label().equals(tooShort.label()) && other.length() >= stages.window());
        if (othersServe) {
            stages.setup().warn("repetitions that are shorter than " + window + " were left out");
            return;
        }
        String millis =
                Numbers.rounded(1000 * tooShort.length() / stages.signal().rate(), 4);
        throw new BadInputException(window + " is longer than " + tooShort.origin() + ", which has " + millis + " ms"
                + (tooShort.trim() > 0 ? " after trimming" : "") + ": use a shorter window or a longer recording");
    }
}
