package sinew.format.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.Recording;

/** A whole recording as the variables that are written, under names that the reader finds unasked. */
final class Export {
    /** Just under the 2 GB that a MAT 5 variable can hold. */
    private static final long MOST_VALUES = 250_000_000;

    private Export() {}

    static Map<String, Object> variables(Recording recording) throws IOException {
        Header header = recording.header();
        long limit = Math.min(MOST_VALUES, Runtime.getRuntime().maxMemory() / (4 * Double.BYTES));
        // A row costs about as much again as eight numbers.
        long mostFrames = limit / (header.channels() + header.targetNames().size() + 8);
        List<double[]> frames = new ArrayList<>();
        List<double[]> targets = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        List<String> repetitions = new ArrayList<>();
        double[] frame = new double[header.channels()];
        double[] target = new double[header.targetNames().size()];
        while (recording.next(frame)) {
            if (frames.size() >= mostFrames) {
                throw new BadInputException("this format is written from memory, which holds " + mostFrames
                        + " of these samples; convert to xdf, npy or csv instead");
            }
            recording.targets(target);
            frames.add(frame.clone());
            if (target.length > 0) targets.add(target.clone());
            labels.add(recording.label());
            repetitions.add(recording.repetition());
        }
        if (frames.isEmpty()) throw new BadInputException("the recording has no samples to write");

        Map<String, Object> variables = new LinkedHashMap<>();
        variables.put("emg", frames.toArray(double[][]::new));
        header.rate().ifPresent(rate -> variables.put("rate", rate));
        if (!header.unit().isEmpty()) variables.put("unit", header.unit());
        putTexts(variables, "channel_names", header.channelNames());
        putMarks(variables, "label", labels);
        putMarks(variables, "repetition", repetitions);
        if (!targets.isEmpty()) variables.put("targets", targets.toArray(double[][]::new));
        putTexts(variables, "targets_names", header.targetNames());
        return variables;
    }

    private static void putTexts(Map<String, Object> variables, String name, List<String> texts) {
        if (!texts.stream().allMatch(String::isEmpty)) variables.put(name, texts.toArray(String[]::new));
    }

    /** Numbers stay numbers. Texts are listed once, and counted from 1. */
    private static void putMarks(Map<String, Object> variables, String name, List<String> marks) {
        List<String> kinds =
                marks.stream().distinct().filter(mark -> !mark.isEmpty()).toList();
        if (kinds.isEmpty()) return;
        boolean numeric = kinds.stream().allMatch(Export::isNumber);
        Map<String, Double> codes = new HashMap<>();
        for (String kind : kinds) codes.put(kind, numeric ? Double.parseDouble(kind) : codes.size() + 1);
        if (!numeric) putTexts(variables, name + "_texts", kinds);
        variables.put(
                name,
                marks.stream()
                        .mapToDouble(mark -> codes.getOrDefault(mark, Double.NaN))
                        .toArray());
    }

    private static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?")
                && Numbers.plain(Double.parseDouble(text)).equals(text);
    }
}
