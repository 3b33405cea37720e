package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.learner.AdaptiveModel;
import sinew.api.learner.Predictor;
import sinew.learner.common.Training;

/**
 * The model of whole gestures. It rearranges features as the band lay at calibration, and follows the wearer on steady
 * holds alone, since the movements of daily life are seldom steady.
 *
 * @param outputs how many scores a predictor writes
 * @param pending the reduced and rearranged windows of a stretch that has not ended yet
 */
record PhasesModel(WindowTiming pace, int outputs, PhaseDensities densities, PlacementSearch search, double[][] pending)
        implements AdaptiveModel {
    /** The most that a hold fluctuates, in windows of {@link #STEADY_WINDOW} seconds. Chance alone gives half of it. */
    private static final double STEADY = 0.1;

    private static final double STEADY_WINDOW = 0.2;

    static PhasesModel of(WindowTiming pace, int outputs, PhaseDensities densities, Placement placement) {
        return new PhasesModel(pace, outputs, densities, new PlacementSearch(placement, placement), new double[0][]);
    }

    LongTermMemory memory() {
        return densities.session().space().memory();
    }

    @Override
    public Predictor predictor() {
        return new PhaseScorer(densities, search.present());
    }

    @Override
    public int batchSize() {
        return pace.batchSize();
    }

    @Override
    public AdaptiveModel adapt(double[][] rows) throws InterruptedException {
        Training.stopIfInterrupted();
        SessionEvidence session = densities.session();
        List<double[]> windows = new ArrayList<>(Arrays.asList(pending));
        for (int row = 0; row < rows.length; row += pace.stride()) {
            double[] window = memory().reduction().apply(memory().band().rearrange(rows[row], search.present()));
            if (session.strangeness(window) < TrackingModel.ABSURD) windows.add(window);
        }
        if (windows.size() == pending.length) return this;
        Segmentation cut = Segmentation.of(windows.toArray(double[][]::new), session.space(), pace);
        SessionEvidence later = isHold(cut.steady()) ? session.with(cut.steady()) : session;
        return later == session
                ? new PhasesModel(pace, outputs, densities, search, cut.pending())
                : after(later, cut.pending());
    }

    private boolean isHold(double[][] stretch) {
        return stretch.length > 0
                && memory().band().fluctuation(stretch, pace.overlap())
                        <= STEADY * Math.max(1, STEADY_WINDOW / pace.window())
                && !PlacementSearch.foreign(densities.session().space(), Algebra.mean(stretch));
    }

    private PhasesModel after(SessionEvidence session, double[][] since) {
        PlacementSearch tried = search.over(session.space(), session.contractions());
        Placement correction = tried.correction(session.space(), session.contractions());
        if (correction.equals(Placement.AS_CALIBRATED))
            return new PhasesModel(pace, outputs, densities.with(session), tried, since);
        BandRotation band = memory().band();
        return new PhasesModel(
                pace,
                outputs,
                densities.with(session.rearranged(correction)),
                tried.corrected(correction, band),
                Arrays.stream(since)
                        .map(window -> band.rearrange(window, correction))
                        .toArray(double[][]::new));
    }

    @Override
    public AdaptiveModel newSession() {
        SessionEvidence fresh = SessionEvidence.start(new Subspace(MemoryUpdate.after(densities.session())));
        return of(pace, outputs, PhaseDensities.of(fresh, densities.transients(), densities.rest()), search.present());
    }

    @Override
    public double drift() {
        return densities.session().drift();
    }

    @Override
    public Optional<PlainData> save() {
        return Optional.of(ModelWriter.write(this));
    }
}
