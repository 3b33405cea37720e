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
record AdaptiveLearner(Signal signal, Pace pace) implements Learner {
    @Override
    public Model fit(Examples examples) throws InterruptedException {
        Training.requireClasses("adaptive", examples);
        Reduction reduction = Reduction.fit(examples);
        Pool empty = Pool.empty(reduction.width());
        return learn(new Memory(reduction, Band.recognise(signal, examples), List.of(), empty, empty, empty), examples);
    }

    @Override
    public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        FollowingModel earlier = (FollowingModel) model;
        Training.requireClasses("adaptive", examples);
        Training.requireSequel(earlier.memory().reduction().features(), earlier.outputs(), examples);
        return Optional.of(learn(Remembering.after(earlier.follower().trusted()), examples));
    }

    private Model learn(Memory before, Examples examples) throws InterruptedException {
        Training.stopIfInterrupted();
        List<LabelledDay> days = LabelledDay.of(examples, before.reduction());
        Session session = days.get(0).after(before);
        for (LabelledDay day : days.subList(1, days.size())) {
            Training.stopIfInterrupted();
            session = day.after(session.space().memory());
        }
        return FollowingModel.of(pace, examples.outputs().size(), session);
    }

    @Override
    public Model load(PlainData data) {
        return new ModelReader(data).read(pace);
    }
}
