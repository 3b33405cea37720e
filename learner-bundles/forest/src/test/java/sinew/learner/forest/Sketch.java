package sinew.learner.forest;

import java.util.Arrays;
import java.util.List;
import sinew.api.Numbers;
import sinew.api.learner.Examples;

/** Small tables and trees, written as on paper. */
final class Sketch {
    private static final List<String> CLASSES = List.of("a", "b", "c");

    private Sketch() {}

    /** Rows such as {@code "a:1,5 b:2,5"}: a class, then the features x and y. */
    static RankedTable table(String rows) throws InterruptedException {
        Examples.Builder examples = Examples.ofClasses(CLASSES);
        for (String row : rows.split(" ", -1)) {
            examples.add(
                    row.substring(0, 1),
                    Arrays.stream(row.substring(2).split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        return RankedTable.of(examples.build());
    }

    /** Such as {@code "(x<=2 aab c)"}: a leaf has a letter for each of its rows. */
    static String of(Tree tree) {
        return of(tree, tree.counts(CLASSES.size()), 0);
    }

    private static String of(Tree tree, int[][] counts, int node) {
        if (tree.isLeaf(node))
            return "a".repeat(counts[node][0]) + "b".repeat(counts[node][1]) + "c".repeat(counts[node][2]);
        return "(%c<=%s %s %s)"
                .formatted(
                        "xy".charAt(tree.feature(node)),
                        Numbers.plain(tree.threshold(node)),
                        of(tree, counts, tree.left(node)),
                        of(tree, counts, tree.right(node)));
    }
}
