package sinew.evaluation.stream;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names of a table's columns, some of which come from the user's files and plug-ins. */
public final class Headings {
    private Headings() {}

    /** A name that is taken gets {@code .2}, {@code .3} and so on, since a script could not tell two alike apart. */
    public static List<String> distinct(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String free = name;
            for (int count = 2; !taken.add(free); count++) free = name + "." + count;
        }
        return List.copyOf(taken);
    }
}
