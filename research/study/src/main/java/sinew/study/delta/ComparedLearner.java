package sinew.study.delta;

import java.util.List;
import java.util.Map;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.study.common.StudyContext;

/**
 * A learner in the comparison. Each is run in batch, and some incrementally too.
 *
 * @param learner with the settings that are not to be searched
 */
record ComparedLearner(Spec learner, boolean incremental) {
    private static final Map<String, String> NAMES = Map.of(
            "rf-rlsc", "RF-RLSC",
            "rlsc", "RLSC",
            "knn", "kNN",
            "lda", "LDA",
            "mlp", "MLP",
            "rf-svm", "RF-SVM");

    /** The paper's seven, or else the one that the user chose. The main one is first. */
    static List<ComparedLearner> all(StudyContext context) {
        ComparedLearner main = new ComparedLearner(context.stages().spec().learner(), true);
        if (context.overrides("learner")) return List.of(main);
        return List.of(
                        main,
                        new ComparedLearner(Spec.of("rlsc"), true),
                        batch("rf-svm"),
                        batch("mlp"),
                        batch("forest"),
                        batch("knn"),
                        batch("lda"))
                .stream()
                .filter(one -> context.has(Kind.LEARNER, one.learner().id()))
                .toList();
    }

    private static ComparedLearner batch(String id) {
        return new ComparedLearner(Spec.of(id), false);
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
