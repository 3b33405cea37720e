package sinew.learner.adaptive;

import java.util.List;
import sinew.api.Signal;
import sinew.api.learner.Examples;

/**
 * What outlasts a session, in reduced features.
 *
 * @param calibrated the covariance of windows within a class, from labelled signal
 * @param followed the covariance of windows within a contraction, from unlabelled signal
 * @param change the covariance of a class's mean from day to day
 */
record LongTermMemory(
        Tuning tuning,
        Reduction reduction,
        BandRotation band,
        List<GestureBaseline> baselines,
        PooledCovariance calibrated,
        PooledCovariance followed,
        PooledCovariance change) {
    LongTermMemory {
        baselines = List.copyOf(baselines);
    }

    static LongTermMemory empty(Tuning tuning, Signal signal, Examples examples) throws InterruptedException {
        Reduction reduction = Reduction.fit(examples);
        PooledCovariance none = PooledCovariance.empty(reduction.width());
        return new LongTermMemory(
                tuning,
                reduction,
                BandRotation.recognise(signal, examples, /* alone= */ !tuning.conservative()),
                List.of(),
                none,
                none,
                none);
    }

    int classes() {
        return baselines.size();
    }

    /** The class that has this output, or -1 if it has had no examples. */
    int classOf(int output) {
        return baselines.stream().map(GestureBaseline::output).toList().indexOf(output);
    }

    int width() {
        return reduction.width();
    }
}
