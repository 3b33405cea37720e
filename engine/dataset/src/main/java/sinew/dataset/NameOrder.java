package sinew.dataset;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Where the channels or targets that are wanted lie among a file's own. Case and punctuation do not count.
 *
 * @param places for each wanted name, its position among the file's, or -1
 */
record NameOrder(List<String> wanted, List<String> own, int[] places) {
    private static final int LISTED = 8;

    static NameOrder of(List<String> wanted, List<String> own) {
        List<String> unused = new ArrayList<>(own.stream().map(NameOrder::key).toList());
        int[] places = new int[wanted.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = unused.indexOf(key(wanted.get(i)));
            if (places[i] >= 0) unused.set(places[i], "taken!");
        }
        return new NameOrder(wanted, own, places);
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether there is anything to match by. */
    static boolean areNames(List<String> names) {
        return names.stream().anyMatch(name -> !name.isEmpty());
    }

    boolean isComplete() {
        return Arrays.stream(places).allMatch(place -> place >= 0);
    }

    /** Whether each name that both have is in the same place. */
    boolean agreesInPlace() {
        return IntStream.range(0, places.length).allMatch(i -> places[i] < 0 || places[i] == i);
    }

    /** Such as {@code it has biceps where a.csv has flexor}. */
    String mismatch(String owner) {
        List<String> missing = IntStream.range(0, places.length)
                .filter(i -> places[i] < 0)
                .mapToObj(wanted::get)
                .toList();
        List<String> extra = IntStream.range(0, own.size())
                .filter(i -> Arrays.stream(places).noneMatch(place -> place == i))
                .mapToObj(own::get)
                .toList();
        if (missing.isEmpty()) return "it has " + list(extra) + ", which " + owner + " has not";
        if (extra.isEmpty()) return "it lacks " + list(missing) + ", which " + owner + " has";
        return "it has " + list(extra) + " where " + owner + " has " + list(missing);
    }

    private static String list(List<String> names) {
        String shown = String.join("', '", names.subList(0, Math.min(LISTED, names.size())));
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'"
                + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }
}
