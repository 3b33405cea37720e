package sinew.learner.forest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.PlainData;
import sinew.api.learner.Model;
import sinew.api.learner.Predictor;
import sinew.learner.common.Saved;

/**
 * Trees with one vote each; scores are shares of the vote. They are kept apart by origin so that a further transfer
 * adapts each forest in its own way, instead of doubling their number.
 *
 * @param grown trees grown from examples: the first fit, or the target-only part of an ensemble
 */
record ForestModel(int width, int classes, List<Tree> grown, List<Tree> ser, List<Tree> strut) implements Model {
    private static final int VERSION = 1;

    List<Tree> trees() {
        return Stream.of(grown, ser, strut).flatMap(List::stream).toList();
    }

    List<Tree> sourceForSer() {
        return firstWithTrees(ser, strut);
    }

    List<Tree> sourceForStrut() {
        return firstWithTrees(strut, ser);
    }

    private List<Tree> firstWithTrees(List<Tree> own, List<Tree> other) {
        if (!own.isEmpty()) return own;
        return grown.isEmpty() ? other : grown;
    }

    /** The classes that had rows. */
    IntStream learntClasses() {
        return trees().stream().flatMapToInt(Tree::labels).distinct();
    }

    @Override
    public Predictor predictor() {
        Tree[] voters = trees().toArray(Tree[]::new);
        return (features, scores) -> {
            Arrays.fill(scores, 0, classes, 0);
            for (Tree tree : voters) scores[tree.vote(features)]++;
            for (int c = 0; c < classes; c++) scores[c] /= voters.length;
        };
    }

    @Override
    public Optional<PlainData> save() {
        PlainData data = PlainData.ofVersion(VERSION)
                .with("width", width)
                .with("classes", classes)
                .with("forests", new double[] {grown.size(), ser.size(), strut.size()});
        return Optional.of(data.with("trees", trees().stream().map(Tree::encode).toArray(double[][]::new)));
    }

    static ForestModel load(PlainData data) {
        Saved saved = new Saved(data.requireVersionAtMost(VERSION));
        int width = saved.count("width");
        int classes = saved.count("classes");
        List<Tree> trees = Arrays.stream(data.table("trees"))
                .map(row -> Tree.decode(row, width, classes))
                .toList();
        int[] sizes = saved.indices("forests", 3, trees.size() + 1);
        Saved.require("forests", !trees.isEmpty() && Arrays.stream(sizes).sum() == trees.size());
        int firstStrut = sizes[0] + sizes[1];
        return new ForestModel(
                width,
                classes,
                trees.subList(0, sizes[0]),
                trees.subList(sizes[0], firstStrut),
                trees.subList(firstStrut, trees.size()));
    }
}
