package sinew.study.experiment;

import java.util.List;
import sinew.assessment.Score;
import sinew.report.Quantity;

/** A score of a round, and the factor that gives it the quantity's unit. */
public record Measure(String key, Quantity quantity, double factor) {
    public static final Measure ERROR_RATE = of(new Score("errorRate", "Error rate", "%"));

    /** Those that a test may have for each joint alone. */
    static final List<Measure> OF_A_JOINT =
            Score.OF_A_JOINT.stream().map(Measure::of).toList();

    public static Measure of(Score score) {
        boolean share = score.unit().equals(Score.SHARE);
        boolean percent = share || score.unit().equals("%");
        String unit = percent || score.unit().isEmpty() ? "" : " (" + score.unit() + ")";
        return new Measure(score.key(), new Quantity(score.name() + unit, percent), share ? 100 : 1);
    }

    String title() {
        return quantity.axis().title();
    }

    /** Enough for a score up to 100, and for one of a few seconds or bits. */
    int decimals() {
        return quantity.percent() || quantity.name().contains("100") ? 1 : 2;
    }
}
