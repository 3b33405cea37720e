package sinew.dataset;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import sinew.api.BadInputException;

/** New names for labels, as in {@code 1=rest,2=flex}. Two labels may get one name, which merges their classes. */
public final class LabelNames {
    public static final LabelNames NONE = new LabelNames(Map.of());

    private final Map<String, String> names;

    private LabelNames(Map<String, String> names) {
        this.names = names;
    }

    public static LabelNames parse(String text) {
        Map<String, String> names = new HashMap<>();
        for (String item : composed(text).split(",", -1)) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new BadInputException("--names takes pairs such as 1=rest,2=flex, not '" + item + "'");
            }
            String label = sides[0].strip();
            if (names.put(label, sides[1].strip()) != null) {
                throw new BadInputException("--names renames the label " + label + " twice");
            }
        }
        return new LabelNames(names);
    }

    /** The label's new name, or the label itself if it has none. */
    public String of(String label) {
        return names.getOrDefault(composed(label), label);
    }

    /** The old names that are none of these labels. */
    Set<String> unused(Collection<String> labels) {
        Set<String> unused = new HashSet<>(names.keySet());
        labels.forEach(label -> unused.remove(composed(label)));
        return unused;
    }

    /** Unicode has two ways to write an accent. A keyboard gives this one, and macOS names files with the other. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
