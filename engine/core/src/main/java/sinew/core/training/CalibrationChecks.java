package sinew.core.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Spec;
import sinew.core.signal.RawChecks;

/** Catches signal that a pipeline would turn into a useless model without complaint. */
public final class CalibrationChecks {
    private static final String HARMONICS = "harmonics";
    private static final double HIGHEST_EMG_HZ = 450;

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

    /** Warns if the signal hums at the mains frequency that was not chosen, or at multiples that no filter is set for. */
    public static void warnOfHum(Stages stages, double[][] frames) {
        double chosen = stages.spec().mains();
        String other = chosen == 50 ? "60" : "50";
        boolean named = stages.spec().filters().stream()
                .anyMatch(filter -> filter.settings().values().containsValue(other));
        if (!named && RawChecks.hums(frames, stages.signal().rate(), Integer.parseInt(other))) {
            stages.setup()
                    .warn("the signal hums at " + other + " Hz, but the mains is set to " + Numbers.plain(chosen)
                            + " Hz: use --mains " + other);
        } else {
            warnOfHarmonics(stages, frames);
        }
    }

    /** Only where a filter has a setting for them: a pipeline without one was meant to leave hum in, or removes all. */
    private static void warnOfHarmonics(Stages stages, double[][] frames) {
        List<Spec> explicit = stages.explicitSpec().filters();
        int[] notches = IntStream.range(0, explicit.size())
                .filter(i -> explicit.get(i).settings().values().containsKey(HARMONICS))
                .toArray();
        if (notches.length != 1) return;
        Spec notch = explicit.get(notches[0]);
        double given = number(notch, "freq");
        double mains = given > 0 ? given : stages.spec().mains();
        if (mains != 50 && mains != 60) return;
        List<Integer> humming = IntStream.rangeClosed(2, (int) (HIGHEST_EMG_HZ / mains))
                .filter(multiple -> multiple > number(notch, HARMONICS))
                .filter(multiple -> RawChecks.hums(frames, stages.signal().rate(), multiple * mains))
                .boxed()
                .toList();
        if (humming.isEmpty()) return;
        List<Spec> better = new ArrayList<>(stages.spec().filters());
        better.set(
                notches[0],
                better.get(notches[0]).with(HARMONICS, Collections.max(humming).toString()));
        String frequencies = humming.stream()
                .map(multiple -> Numbers.plain(multiple * mains))
                .collect(Collectors.joining(", "));
        stages.setup()
                .warn("the signal hums at " + frequencies + " Hz, which the filters leave in: use --filter "
                        + Spec.join(better));
    }

    /** NaN if the filter has no such number. */
    private static double number(Spec filter, String key) {
        try {
            return Double.parseDouble(filter.settings().values().getOrDefault(key, ""));
        } catch (NumberFormatException e) {
            return Double.NaN;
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
