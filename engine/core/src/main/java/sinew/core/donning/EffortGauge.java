package sinew.core.donning;

import java.util.List;
import java.util.Map;
import sinew.core.calibration.Activity;
import sinew.core.calibration.Activity.Measure;
import sinew.core.calibration.Repetition;
import sinew.core.signal.RawChecks;

/** Tells a contraction from rest by strength alone, and so however the band is turned. */
public final class EffortGauge {
    private final Measure measure;
    private final int[] healthy;
    private final double threshold;

    /** The weaker of the two gestures counts as a contraction. Only the healthy channels are measured. */
    public EffortGauge(List<Repetition> kept, RealignGestures gestures, int[] healthy) {
        Donning.requireLabel(kept, gestures.first());
        Donning.requireLabel(kept, gestures.second());
        this.healthy = healthy.clone();
        measure = Measure.forEffort(
                RawChecks.envelope(kept.stream().map(Repetition::frames).toList()));
        Map<String, Double> levels = Donning.levels(kept, measure, healthy);
        threshold = Math.min(
                CueCheck.leastContraction(gestures.first(), levels),
                CueCheck.leastContraction(gestures.second(), levels));
    }

    public boolean contracts(double[][] frames) {
        return Activity.of(Repetition.labelled("effort", frames, 0, 0, "the latest signal"), measure)
                        .level(healthy)
                > threshold;
    }
}
