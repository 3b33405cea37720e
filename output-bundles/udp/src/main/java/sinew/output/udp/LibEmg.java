package sinew.output.udp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.Numbers;
import sinew.api.output.Decision;
import sinew.api.output.State;

/** The messages of LibEMG's classifier and regressor. */
final class LibEmg {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,9}");

    private LibEmg() {}

    static String prediction(Decision decision) {
        if (!acts(decision)) return "-1 0\n";
        String label = decision.labels().get(decision.acted());
        int number = WHOLE_NUMBER.matcher(label).matches() ? Integer.parseInt(label) : decision.acted();
        return number + " " + number(decision.speed()) + "\n";
    }

    /** The receiver takes the largest for the class, whatever the speed. So with no label for rest, a hold is empty. */
    static String probabilities(Decision decision, String rest) {
        List<String> labels = decision.labels();
        int chosen = acts(decision) ? decision.acted() : labels.indexOf(rest);
        if (chosen < 0) return "";
        long[] percents = acts(decision) ? percents(decision) : new long[labels.size()];
        if (IntStream.range(0, labels.size()).anyMatch(i -> i != chosen && percents[i] >= percents[chosen])) {
            Arrays.setAll(percents, i -> i == chosen ? 100 : 0);
        }
        var message = new StringJoiner(" ");
        classes(labels).forEach(i -> message.add(String.format(Locale.ROOT, "%.2f", (double) percents[i] / 100)));
        return message + " " + number(acts(decision) ? decision.speed() : 0) + " " + now();
    }

    static String regression(Decision decision) {
        var scores = new StringJoiner(" ", "[", "]");
        for (int i = 0; i < decision.labels().size(); i++) {
            scores.add(decision.state() == State.ACTIVE ? number(decision.scores()[i]) : "0");
        }
        return scores + " " + now() + "\n";
    }

    private static boolean acts(Decision decision) {
        return decision.state() == State.ACTIVE && decision.acted() >= 0;
    }

    /** Each label's share of the positive scores, as confidence is the winner's. */
    private static long[] percents(Decision decision) {
        double sum = Arrays.stream(decision.scores()).filter(score -> score > 0).sum();
        return Arrays.stream(decision.scores())
                .mapToLong(score -> score > 0 ? Math.round(100 * score / sum) : 0)
                .toArray();
    }

    /** The labels' places in the order that LibEMG would give its classes. */
    private static Stream<Integer> classes(List<String> labels) {
        Stream<Integer> places = IntStream.range(0, labels.size()).boxed();
        return labels.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())
                ? places.sorted(Comparator.comparingInt(i -> Integer.parseInt(labels.get(i))))
                : places;
    }

    private static String now() {
        return Numbers.plain(System.currentTimeMillis() / 1e3);
    }

    private static String number(double value) {
        return Numbers.decimals(value, 9);
    }
}
