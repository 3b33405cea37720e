package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.PlainData;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Predictor;
import sinew.learner.common.Training;
import sinew.numerics.Vectors;

/**
 * The model that follows the wearer.
 *
 * @param outputs how many scores a predictor writes
 * @param pending the reduced windows of a stretch that has not ended yet
 */
record TrackingModel(WindowTiming pace, int outputs, SessionTracker tracker, double[][] pending, NoveltyLevel strain)
        implements AdaptiveModel {
    /** A window further off than this is no measurement of muscle, and would overflow the sums. */
    static final double ABSURD = 1e12;

    static TrackingModel of(WindowTiming pace, int outputs, SessionEvidence session) {
        return new TrackingModel(pace, outputs, SessionTracker.of(session), new double[0][], NoveltyLevel.NONE);
    }

    LongTermMemory memory() {
        return tracker.current().space().memory();
    }

    @Override
    public Predictor predictor() {
        return new WindowScorer(tracker);
    }

    @Override
    public int batchSize() {
        return pace.batchSize();
    }

    @Override
    public AdaptiveModel adapt(double[][] rows) throws InterruptedException {
        Training.stopIfInterrupted();
        SessionEvidence session = tracker.current();
        List<double[]> windows = new ArrayList<>();
        double strangeness = 0;
        for (int row = 0; row < rows.length; row += pace.stride()) {
            double[] window = memory().reduction().apply(rows[row]);
            double distance = session.strangeness(window);
            if (!(distance < ABSURD)) continue;
            windows.add(window);
            strangeness += distance;
        }
        if (windows.isEmpty()) return this;
        double seconds = rows.length * pace.step();
        NoveltyLevel doubt = strangeness / windows.size() > NoveltyLevel.STRANGE
                ? strain.afterStrange(seconds)
                : strain.afterFamiliar(seconds, likeliest(rows[0]));
        double[][] all = Stream.concat(Arrays.stream(pending), windows.stream()).toArray(double[][]::new);
        Segmentation cut = Segmentation.of(all, session.space(), pace);
        SessionTracker next = cut.steady().length == 0 ? tracker : tracker.with(cut.steady());
        return new TrackingModel(pace, outputs, next, cut.pending(), doubt);
    }

    private int likeliest(double[] features) {
        double[] scores = new double[outputs];
        predictor().predict(features, scores);
        return Vectors.indexOfMax(scores);
    }

    @Override
    public AdaptiveModel newSession() {
        return of(pace, outputs, SessionEvidence.start(new Subspace(MemoryUpdate.after(tracker.trusted()))));
    }

    @Override
    public double drift() {
        return tracker.trusted().drift();
    }

    @Override
    public Optional<String> doubt() {
        return strain.raised()
                ? Optional.of("the signal is unlike every calibrated gesture: check the electrodes and make a gesture,"
                        + " or realign with 'don LABEL'")
                : Optional.empty();
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(ModelWriter.write(this));
    }
}
