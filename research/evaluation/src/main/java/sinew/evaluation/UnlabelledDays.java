package sinew.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import sinew.api.learner.AdaptiveModel;
import sinew.core.calibration.Repetition;
import sinew.core.control.Decider;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.training.Fit;
import sinew.dataset.Segment;
import sinew.evaluation.score.WindowResult;

/**
 * Wears a model day after day without labels. Each day is one raw stream, in which the model sees neither labels nor
 * edges, and what it learns carries over to the next. For one thread.
 */
public final class UnlabelledDays {
    private final Scorer scorer;
    private final Stages stages;
    private Fit fit;

    public UnlabelledDays(Scorer scorer, Fit calibrated) {
        this.scorer = scorer;
        stages = scorer.stages();
        fit = calibrated;
        if (!(fit.model() instanceof AdaptiveModel)) {
            scorer.warn(stages.learner() + " does not adapt, so under the strategy self it stays frozen");
        }
    }

    /** Streams the first segments in a random order, then the tested ones likewise, and judges windows wholly inside those. */
    public List<WindowResult> wear(List<Segment> first, List<Segment> tested, Random random)
            throws InterruptedException {
        scorer.check(fit, tested);
        List<Segment> stream = shuffled(first, random);
        stream.removeAll(tested);
        int untested = stream.size();
        stream.addAll(shuffled(tested, random));

        Decider decider = Decider.adapting(stages, fit.newSession(), Runnable::run);
        WindowPredictor predictor = new WindowPredictor(scorer, fit);
        FrontEnd frontEnd = stages.newFrontEnd();
        List<WindowResult> windowResults = new ArrayList<>();
        long samples = 0;
        for (int t = 0; t < stream.size(); t++) {
            if (Thread.interrupted()) throw new InterruptedException();
            Repetition repetition = stream.get(t).repetition();
            for (int end = repetition.leadIn() + 1; end <= repetition.frames().length; end++) {
                frontEnd.push(repetition.frames()[end - 1]);
                long due = stages.decisionAfter(samples++);
                if (samples != due || !frontEnd.ready()) continue;
                predictor.step(decider, frontEnd);
                boolean inside = end - stages.window() >= repetition.start() && end <= repetition.end();
                if (t >= untested && inside) {
                    windowResults.add(predictor.windowResult(decider, stream.get(t), end - repetition.leadIn()));
                }
            }
        }
        fit = decider.fit();
        return windowResults;
    }

    private static List<Segment> shuffled(List<Segment> segments, Random random) {
        List<Segment> copy = new ArrayList<>(segments);
        Collections.shuffle(copy, random);
        return copy;
    }
}
