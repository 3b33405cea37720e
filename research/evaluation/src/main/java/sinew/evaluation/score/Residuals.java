package sinew.evaluation.score;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** How far the estimates of continuous targets were from the truth. */
public record Residuals(List<Target> targets, long windows) implements Score {
    /**
     * The figures of one target.
     *
     * @param r2 empty if the target never changes in the test windows
     */
    public record Target(String name, OptionalDouble r2, double rmse) {}

    static Residuals of(List<WindowResult> windowResults) {
        List<String> names = windowResults.get(0).segment().repetition().targetNames();
        return new Residuals(
                IntStream.range(0, names.size())
                        .mapToObj(index -> target(names.get(index), index, windowResults))
                        .toList(),
                windowResults.size());
    }

    private static Target target(String name, int index, List<WindowResult> windowResults) {
        DoubleSummaryStatistics truth = windowResults.stream()
                .mapToDouble(windowResult -> windowResult.targets()[index])
                .summaryStatistics();
        double missed = 0;
        double spread = 0;
        for (WindowResult windowResult : windowResults) {
            missed += Math.pow(windowResult.targets()[index] - windowResult.estimates()[index], 2);
            spread += Math.pow(windowResult.targets()[index] - truth.getAverage(), 2);
        }
        OptionalDouble r2 = truth.getMin() < truth.getMax() ? finite(1 - missed / spread) : OptionalDouble.empty();
        return new Target(name, r2, Math.sqrt(missed / windowResults.size()));
    }

    @Override
    public OptionalDouble get(Metric metric) {
        return switch (metric) {
            case R2 ->
                targets.stream().flatMapToDouble(target -> target.r2().stream()).average();
            case RMSE ->
                finite(Math.sqrt(targets.stream()
                                .mapToDouble(target -> target.rmse() * target.rmse())
                                .sum()
                        / targets.size()));
            default -> OptionalDouble.empty();
        };
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
