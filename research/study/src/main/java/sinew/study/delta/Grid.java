package sinew.study.delta;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.core.plugin.Spec;
import sinew.study.common.Sampling;

/**
 * The paper's grids of hyperparameters.
 *
 * @param fineness how many of each one's values are tried
 */
record Grid(int fineness) {
    static final int WHOLE = 50;

    private record Setting(String key, List<String> values) {}

    /** The learner with each combination of the settings that it leaves open. */
    List<Spec> candidates(Spec learner) {
        List<Spec> candidates = List.of(learner);
        for (Setting setting : settings(learner.id())) {
            if (learner.settings().values().containsKey(setting.key())) continue;
            candidates = candidates.stream()
                    .flatMap(spec -> setting.values().stream().map(value -> spec.with(setting.key(), value)))
                    .toList();
        }
        return candidates;
    }

    private List<Setting> settings(String learner) {
        Setting lambda = logarithmic("lambda", 1e-4, 1e3);
        Setting gamma = logarithmic("gamma", 5e-4, 50);
        return switch (learner) {
            case "rlsc" -> List.of(lambda);
            case "rf-rlsc" -> List.of(gamma, lambda);
            case "rf-svm" -> List.of(gamma, logarithmic("c", 1e-3, 1e4));
            case "knn" -> List.of(whole("k", 49));
            case "forest" -> List.of(whole("trees", 120));
            case "mlp" -> List.of(new Setting("layers", Sampling.evenly(networks(), fineness)));
            default -> List.of();
        };
    }

    /** The middle of each stretch of the range, since its ends are chosen to be too much and too little. */
    private Setting logarithmic(String key, double low, double high) {
        return new Setting(
                key,
                IntStream.range(0, fineness)
                        .map(i -> (2 * i + 1) * WHOLE / (2 * fineness))
                        .mapToObj(step -> Numbers.rounded(low * Math.pow(high / low, step / (WHOLE - 1.0)), 3))
                        .toList());
    }

    private Setting whole(String key, int most) {
        return new Setting(
                key,
                Sampling.evenly(Sampling.upTo(most), fineness).stream()
                        .map(String::valueOf)
                        .toList());
    }

    private static List<String> networks() {
        return IntStream.rangeClosed(1, 3)
                .boxed()
                .flatMap(layers -> Stream.of(25, 50, 100).map(width -> width + ("x" + width).repeat(layers - 1)))
                .toList();
    }
}
