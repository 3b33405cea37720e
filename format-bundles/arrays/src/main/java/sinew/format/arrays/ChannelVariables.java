package sinew.format.arrays;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import sinew.format.common.Meaning;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice;

/** Finds the EMG of a file that has a vector for each channel, as OpenSignals, Shimmer and Spike2 write. */
record ChannelVariables(Catalog catalog) {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");
    private static final Pattern OCCASION =
            Pattern.compile("trial|session|subject|gesture|(?<![a-z])(?:day|run|rep|repetition|take|block)(?![a-z])");

    /** None unless the file says that these are channels, since they might as well be trials. */
    List<Variable> find(List<Variable> signals, boolean anyQuantity) {
        if (signals.stream().anyMatch(signal -> signal.key().equals("emg"))) return List.of();
        List<Variable> vectors = signals.stream().filter(Variable::isVector).toList();
        List<Variable> found =
                vectors.stream().filter(vector -> Names.isEmg(type(vector))).toList();
        if (found.isEmpty()) found = meaning(vectors, Meaning.EMG);
        boolean tables = signals.stream().anyMatch(signal -> !signal.isVector() && signal.meaning() != Meaning.OTHER);
        if (found.isEmpty() && !tables) found = anyQuantity ? vectors : meaning(vectors, Meaning.CHANNEL);
        found = SignalChoice.narrowed(found, vector -> vector.parent().endsWith("raw/"));
        boolean alike = found.stream().map(Variable::length).distinct().count() == 1
                && found.stream().map(this::name).distinct().count() == found.size()
                && found.stream().map(ChannelVariables::occasion).distinct().count() == 1;
        boolean besideEmgTable = signals.stream().anyMatch(signal -> !signal.isVector() && Names.isEmg(signal.path()));
        return alike && !besideEmgTable
                ? found.stream()
                        .sorted(Comparator.comparing(ChannelVariables::sortKey))
                        .toList()
                : List.of();
    }

    /** A file's own order depends on the program that wrote it. Here 2 comes before 10. */
    private static String sortKey(Variable vector) {
        return DIGITS.matcher(vector.path())
                .replaceAll(digits -> "0".repeat(9 - digits.group().length()) + digits.group());
    }

    /** The same for all channels of a trial, but not for the trials of a channel. */
    private static String occasion(Variable vector) {
        if (OCCASION.matcher(Names.words(vector.name())).find()) return vector.path();
        return OCCASION.matcher(Names.words(vector.parent())).find() ? vector.parent() : "";
    }

    private List<Variable> meaning(List<Variable> vectors, Meaning wanted) {
        return vectors.stream()
                .filter(vector -> Meaning.of(name(vector), "") == wanted)
                .filter(vector -> Meaning.of(type(vector), "") != Meaning.OTHER)
                .toList();
    }

    private String type(Variable vector) {
        return String.join(" ", catalog.textsAt(vector.path() + "@sensor"));
    }

    /** A vector called {@code values} or {@code data} is named by its struct or group. */
    String name(Variable vector) {
        String parent = vector.parent();
        if (parent.isEmpty() || !List.of("values", "data", "signal").contains(vector.key())) return vector.name();
        return catalog.textsAt(parent + "title").stream().findFirst().orElse(parent.substring(0, parent.length() - 1));
    }
}
