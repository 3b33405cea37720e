package sinew.learner.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sinew.api.learner.Examples;

class GrowerTest {
    private static Tree grown(RankedTable table, int featuresToTry) {
        Tree.Builder tree = new Tree.Builder();
        new TreeGrower(TreeRows.whole(table), featuresToTry, new Random(1), tree).grow(0, table.size());
        return tree.build();
    }

    @Test
    void takesTheSplitOfLeastGiniImpurityFirst() throws InterruptedException {
        // Impurity times rows: 3.2, 2.5, 1.33, 2.5 and 2.4 at 1.5 to 5.5.
        assertThat(Sketch.of(grown(Sketch.table("b:4,0 a:1,0 c:6,0 a:3,0 a:2,0 b:5,0"), 2)))
                .isEqualTo("(x<=3.5 aaa (x<=5.5 bb c))");
    }

    @Test
    void aThresholdPartsNeighbouringNumbersButNotTheTwoZeros() throws InterruptedException {
        assertThat(Sketch.of(grown(Sketch.table("a:-0.0,0 b:0.0,0"), 1))).isEqualTo("ab");
        Tree tree = grown(Sketch.table("a:0.9999999999999999,0 b:1,0"), 1);
        assertThat(Sketch.of(tree)).isEqualTo("(x<=0.9999999999999999 a b)");
    }

    @Test
    void findsTheOneCleanCutAmongManyRows() throws InterruptedException {
        Examples.Builder examples = Examples.ofClasses(List.of("a", "b"));
        for (int i = 0; i < 20_000; i++) {
            int value = i * 7919 % 20_000;
            examples.add(value < 17_000 ? "a" : "b", new double[] {value});
        }
        assertThat(grown(RankedTable.of(examples.build()), 1).encode())
                .containsExactly(0, 16_999.5, -1, 0, 17_000, -1, 1, 3_000);
    }
}
