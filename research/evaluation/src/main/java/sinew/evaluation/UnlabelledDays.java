package sinew.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import sinew.api.learner.AdaptiveModel;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.training.Decider;
import sinew.core.training.Fit;
import sinew.dataset.Trial;
import sinew.evaluation.score.Verdict;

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

    /** Streams the first trials in a random order, then the tested ones likewise, and judges windows wholly inside those. */
    public List<Verdict> wear(List<Trial> first, List<Trial> tested, Random random) throws InterruptedException {
        scorer.check(fit, tested);
        List<Trial> stream = shuffled(first, random);
        stream.removeAll(tested);
        int untested = stream.size();
        stream.addAll(shuffled(tested, random));

        Decider decider = Decider.adapting(stages, fit.newSession(), Runnable::run);
        Judge judge = new Judge(scorer, fit);
        FrontEnd frontEnd = stages.newFrontEnd();
        List<Verdict> verdicts = new ArrayList<>();
        long samples = 0;
        for (int t = 0; t < stream.size(); t++) {
            if (Thread.interrupted()) throw new InterruptedException();
            Repetition repetition = stream.get(t).repetition();
            for (int end = repetition.leadIn() + 1; end <= repetition.frames().length; end++) {
                frontEnd.push(repetition.frames()[end - 1]);
                long due = stages.decisionAfter(samples++);
                if (samples != due || !frontEnd.ready()) continue;
                judge.step(decider, frontEnd);
                boolean inside = end - stages.window() >= repetition.start() && end <= repetition.end();
                if (t >= untested && inside) {
                    verdicts.add(judge.verdict(decider, stream.get(t), end - repetition.leadIn()));
                }
            }
        }
        fit = decider.fit();
        return verdicts;
    }

    private static List<Trial> shuffled(List<Trial> trials, Random random) {
        List<Trial> copy = new ArrayList<>(trials);
        Collections.shuffle(copy, random);
        return copy;
    }
}
