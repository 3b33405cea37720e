package sinew.study.delta;

import java.util.ArrayList;
import java.util.List;
import sinew.api.BadInputException;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Spec;
import sinew.evaluation.SessionData;
import sinew.evaluation.search.Rating;
import sinew.report.stats.Scores.Point;
import sinew.study.common.StudyContext;

/** The paper's figure 6b: RF-RLSC's cross-validated accuracy by its number of random features, and the exact kernel's. */
record SizeSweep(StudyContext context, String subject, SessionData calibration) {
    static final String RANDOM = "RF-RLSC";
    static final String EXACT = "Exact kernel";
    static final List<String> SIZES = List.of("10", "20", "50", "100", "200", "500", "1000");
    static final String PAPER_SIZE = "500";

    private static final String KERNEL = "kernel-rlsc";

    /** The exact kernel has the same score at every size. Nothing comes of another learner, or of a size that is set. */
    List<Point> run(Spec tuned) throws InterruptedException {
        if (!tuned.id().equals("rf-rlsc") || tuned.settings().values().containsKey("size")) return List.of();
        List<Spec> sized = SIZES.stream().map(size -> tuned.with("size", size)).toList();
        List<Rating> ratings = GridSearch.rate(context, sized, calibration);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < ratings.size(); i++) points.add(point(RANDOM, SIZES.get(i), ratings.get(i)));
        for (Rating exact : exact(tuned)) SIZES.forEach(size -> points.add(point(EXACT, size, exact)));
        return points;
    }

    private List<Rating> exact(Spec tuned) throws InterruptedException {
        if (!context.has(Kind.LEARNER, KERNEL)) return List.of();
        Spec kernel = Spec.of(KERNEL);
        for (String key : List.of("gamma", "lambda")) {
            String value = tuned.settings().values().get(key);
            if (value != null) kernel = kernel.with(key, value);
        }
        try {
            return GridSearch.rate(context, List.of(kernel), calibration);
        } catch (BadInputException e) {
            context.notes().warn("the exact kernel is left out for subject " + subject + ": " + e.getMessage());
            return List.of();
        }
    }

    private Point point(String method, String size, Rating rating) {
        return new Point(subject, calibration.name(), method, size, 100 * rating.mean());
    }
}
