package sinew.study.delta;

import java.util.List;
import java.util.Map;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.study.lab.Lab;

/**
 * A learner in the comparison. Each is run in batch, and some incrementally too.
 *
 * @param learner with the settings that are not to be searched
 */
record Contender(Spec learner, boolean incremental) {
    private static final Map<String, String> NAMES = Map.of(
            "rf-rlsc", "RF-RLSC",
            "rlsc", "RLSC",
            "knn", "kNN",
            "lda", "LDA",
            "mlp", "MLP",
            "rf-svm", "RF-SVM");

    /** The paper's seven, or else the one that the user chose. The main one is first. */
    static List<Contender> all(Lab lab) {
        Contender main = new Contender(lab.stages().spec().learner(), true);
        if (lab.overrides("learner")) return List.of(main);
        return List.of(
                        main,
                        new Contender(Spec.of("rlsc"), true),
                        batch("rf-svm"),
                        batch("mlp"),
                        batch("forest"),
                        batch("knn"),
                        batch("lda"))
                .stream()
                .filter(one -> lab.has(Kind.LEARNER, one.learner().id()))
                .toList();
    }

    private static Contender batch(String id) {
        return new Contender(Spec.of(id), false);
    }

    String name() {
        return NAMES.getOrDefault(learner.id(), learner.id());
    }

    String batchName() {
        return "Batch " + name();
    }

    String incrementalName() {
        return "Incremental " + name();
    }

    /** True if updates give the fit on everything, whatever their order. */
    boolean updatesExactly() {
        return List.of("rf-rlsc", "rlsc", "lda").contains(learner.id());
    }
}
