package sinew.learner.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SerTest {
    /** (x<=5 a (y<=5 b a)) */
    private static final Tree SOURCE = new Tree.Builder()
            .split(0, 5)
            .leaf(4, 0)
            .split(1, 5)
            .leaf(0, 4)
            .leaf(4, 0)
            .build();

    private static String adapted(String rows) throws InterruptedException {
        return adapted(rows, Pruning.TIES);
    }

    private static String adapted(String rows, Pruning pruning) throws InterruptedException {
        return Sketch.of(Ser.adapt(SOURCE, Sketch.table(rows), pruning, new Random(1)));
    }

    @Test
    void keepsTheSplitsAndRelabelsTheLeaves() throws InterruptedException {
        assertThat(adapted("b:5,1 a:6,5 a:9,1 b:6,6")).isEqualTo("(x<=5 b (y<=5 aa b))");
    }

    @Test
    void growsAMixedLeafOnTheBestOfAllFeaturesForANewClass() throws InterruptedException {
        assertThat(adapted("a:1,1 a:3,2 c:2,6 c:4,8 b:7,1 a:7,9")).isEqualTo("(x<=5 (y<=4 aa cc) (y<=5 b a))");
    }

    @Test
    void reducesASubtreeThatIsNoBetterThanALeaf() throws InterruptedException {
        assertThat(adapted("a:1,1 b:7,1 b:7,9")).isEqualTo("(x<=5 a bb)");
    }

    @Test
    void keepsASubtreeThatIsNoWorseThanALeafUnderThePapersRule() throws InterruptedException {
        assertThat(adapted("a:1,1 b:7,1 b:7,9", Pruning.WORSE)).isEqualTo("(x<=5 a (y<=5 b b))");
    }

    @Test
    void reducesWhatItGrewWhenTheRowsCannotBeToldApart() throws InterruptedException {
        // The split at x = 2 gives aab and a, which is one error, as is a single leaf.
        assertThat(adapted("a:1,1 a:1,1 b:1,1 a:3,1 b:7,1 b:7,2")).isEqualTo("(x<=5 aaab bb)");
    }

    @Test
    void dropsASplitThatSendsEveryRowOneWay() throws InterruptedException {
        assertThat(adapted("b:7,1 a:8,9")).isEqualTo("(y<=5 b a)");
    }
}
