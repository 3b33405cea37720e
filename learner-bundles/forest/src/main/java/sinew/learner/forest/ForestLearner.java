package sinew.learner.forest;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import sinew.api.PlainData;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.learner.common.Training;

/** Grows and transfers forests. Each tree has its own seed, so the result does not depend on the threads. */
record ForestLearner(
        int trees, long seed, Transfer transfer, Pruning pruning, Workers workers, Consumer<String> warnings)
        implements Learner {
    @Override
    public Model fit(Examples examples) throws InterruptedException {
        Training.requireClasses("forest", examples);
        RankedTable table = RankedTable.of(examples);
        return new ForestModel(table.width(), table.classes(), grow(table), List.of(), List.of());
    }

    @Override
    public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        if (transfer == Transfer.NONE) return Optional.empty();
        ForestModel source = (ForestModel) model;
        Training.requireClasses("forest", examples);
        Training.requireSequel(source.width(), source.classes(), examples);
        double[] counts = Training.counts(examples);
        if (source.learntClasses().anyMatch(label -> counts[label] == 0)) {
            warnings.accept(
                    "a forest transfer would forget the classes that the new calibration lacks, so the forest is fitted again on everything");
            return Optional.empty();
        }
        RankedTable target = RankedTable.of(examples);
        List<Tree> grown = transfer.target ? grow(target) : List.of();
        List<Tree> ser = transfer.ser ? ser(source.sourceForSer(), target) : List.of();
        List<Tree> strut = transfer.strut ? strut(source.sourceForStrut(), target) : List.of();
        return Optional.of(new ForestModel(target.width(), target.classes(), grown, ser, strut));
    }

    private List<Tree> grow(RankedTable table) throws InterruptedException {
        long[] seeds = seeds(trees);
        return workers.make(trees, i -> TreeGrower.randomTree(table, new SplittableRandom(seeds[i])));
    }

    private List<Tree> ser(List<Tree> source, RankedTable target) throws InterruptedException {
        long[] seeds = seeds(source.size());
        return workers.make(
                source.size(), i -> Ser.adapt(source.get(i), target, pruning, new SplittableRandom(seeds[i])));
    }

    private List<Tree> strut(List<Tree> source, RankedTable target) throws InterruptedException {
        return workers.make(source.size(), i -> Strut.adapt(source.get(i), target));
    }

    private long[] seeds(int count) {
        return new SplittableRandom(seed).longs(count).toArray();
    }

    @Override
    public Model load(PlainData data) {
        return ForestModel.load(data);
    }
}
