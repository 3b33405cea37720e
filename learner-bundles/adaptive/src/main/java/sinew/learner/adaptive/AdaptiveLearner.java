package sinew.learner.adaptive;

import java.util.List;
import java.util.Optional;
import sinew.api.PlainData;
import sinew.api.Signal;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.learner.common.Training;

/** Learns the anchors from labelled sessions. Its models do the rest by themselves. */
record AdaptiveLearner(Signal signal, WindowTiming pace) implements Learner {
    @Override
    public Model fit(Examples examples) throws InterruptedException {
        Training.requireClasses("adaptive", examples);
        return learn(LongTermMemory.empty(Tuning.ADAPTIVE, signal, examples), examples);
    }

    @Override
    public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        TrackingModel earlier = (TrackingModel) model;
        Training.requireClasses("adaptive", examples);
        Training.requireSequel(earlier.memory().reduction().features(), earlier.outputs(), examples);
        return Optional.of(learn(MemoryUpdate.after(earlier.tracker().trusted()), examples));
    }

    private Model learn(LongTermMemory before, Examples examples) throws InterruptedException {
        Training.stopIfInterrupted();
        List<LabelledDay> days = LabelledDay.of(examples, before.reduction());
        SessionEvidence session = days.get(0).after(before);
        for (LabelledDay day : days.subList(1, days.size())) {
            Training.stopIfInterrupted();
            session = day.after(session.space().memory());
        }
        return TrackingModel.of(pace, examples.outputs().size(), session);
    }

    @Override
    public Model load(PlainData data) {
        return new ModelReader(data).tracking(pace);
    }
}
