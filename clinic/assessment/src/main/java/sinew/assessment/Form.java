package sinew.assessment;

import java.util.List;

/**
 * A questionnaire.
 *
 * @param min the lowest answer, which means a question's {@code low}
 * @param step the distance between the answers to offer
 * @param pairs comparisons that weight the answers, and may be skipped; most forms have none
 * @param scores the most telling one first
 */
public record Form(
        String id,
        String name,
        String credit,
        int min,
        int max,
        int step,
        List<Question> questions,
        List<Pair> pairs,
        List<Score> scores) {
    /** A question, with the words at the two ends of its scale. */
    public record Question(String key, String text, String low, String high) {}

    /** The keys of two questions, of which the wearer chooses the one that added more to the workload. */
    public record Pair(String first, String second) {}
}
