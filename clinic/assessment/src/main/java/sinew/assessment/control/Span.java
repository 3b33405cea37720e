package sinew.assessment.control;

/** The positions that a joint can be brought to. */
public record Span(double min, double max) {
    /** One of so many evenly spaced positions, counted from 0, with one at each end. */
    public double position(int index, int positions) {
        return min + (max - min) * index / (positions - 1);
    }

    public double clamp(double position) {
        return Math.max(min, Math.min(max, position));
    }
}
