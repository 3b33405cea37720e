package sinew.study.common;

import sinew.evaluation.score.Confusion;
import sinew.evaluation.score.Metric;
import sinew.evaluation.score.Score;

/**
 * One method's score in one session.
 *
 * @param part the experiment within the study
 * @param at where it lies along that experiment's curve: a count of days, repetitions or classes
 */
public record Measurement(String part, String subject, String session, String method, int at, Figures figures) {
    /** A score's figures, worked out once. NaN if no window was decided. */
    public record Figures(double balancedAccuracy, double accuracy, Confusion confusion) {
        public static Figures of(Score score) {
            return new Figures(
                    score.get(Metric.BALANCED_ACCURACY).orElse(Double.NaN),
                    score.get(Metric.ACCURACY).orElse(Double.NaN),
                    (Confusion) score);
        }
    }
}
