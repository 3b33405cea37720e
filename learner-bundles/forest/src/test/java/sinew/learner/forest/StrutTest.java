package sinew.learner.forest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StrutTest {
    /** (x<=5 a b) */
    private static final Tree STUMP =
            new Tree.Builder().split(0, 5).leaf(4, 0).leaf(0, 4).build();

    /** (x<=5 a (y<=5 b c)) */
    private static final Tree DEEPER = new Tree.Builder()
            .split(0, 5)
            .leaf(4, 0, 0)
            .split(1, 5)
            .leaf(0, 2, 0)
            .leaf(0, 0, 2)
            .build();

    private static String adapted(Tree source, String rows) throws InterruptedException {
        return Sketch.of(Strut.adapt(source, Sketch.table(rows)));
    }

    @Test
    void movesEachThresholdAndKeepsItsFeature() throws InterruptedException {
        assertThat(adapted(DEEPER, "a:11,0 a:12,0 b:14,20 c:15,30")).isEqualTo("(x<=13 aa (y<=25 b c))");
    }

    @Test
    void swapsTheSubtreesWhenTheClassesHaveChangedSides() throws InterruptedException {
        assertThat(adapted(DEEPER, "b:1,20 c:2,30 a:4,0 a:5,0")).isEqualTo("(x<=3 (y<=25 b c) aa)");
    }

    @Test
    void prefersLikenessToTheSourceOverInformation() throws InterruptedException {
        // IG at 1.5 to 6.5: 0.592, 0.470, 0.592, 0.985, 0.470, 0.198. The peak at 1.5, an end, has DG 1; that at 4.5
        // has less.
        Tree source = new Tree.Builder().split(0, 5).leaf(1, 0, 0).leaf(0, 3, 3).build();
        assertThat(adapted(source, "a:1,0 b:2,0 b:3,0 b:4,0 c:5,0 c:6,0 c:7,0")).isEqualTo("(x<=1.5 a bbbccc)");
    }

    @Test
    void considersOnlyPeaksOfInformation() throws InterruptedException {
        // 1.5 would match the source exactly, but its IG of 0.311 is below the 1 at 2.5.
        Tree source = new Tree.Builder().split(0, 5).leaf(1, 0).leaf(1, 2).build();
        assertThat(adapted(source, "a:1,0 a:2,0 b:3,0 b:4,0")).isEqualTo("(x<=2.5 aa bb)");
    }

    @Test
    void takesTheLowerOfTwoEqualThresholds() throws InterruptedException {
        assertThat(adapted(STUMP, "a:1,0 b:2,0 a:3,0 b:4,0")).isEqualTo("(x<=1.5 a abb)");
    }

    @Test
    void makesALeafOfOneClass() throws InterruptedException {
        assertThat(adapted(DEEPER, "a:1,0 b:7,1 b:8,9")).isEqualTo("(x<=4 a bb)");
    }

    @Test
    void followsTheOldThresholdPastAConstantFeature() throws InterruptedException {
        assertThat(adapted(DEEPER, "b:9,1 c:9,2")).isEqualTo("(y<=1.5 b c)");
        assertThat(adapted(DEEPER, "b:5,1 c:5,2")).isEqualTo("bc");
    }

    @Test
    void aNewClassCanTakeALeaf() throws InterruptedException {
        assertThat(adapted(STUMP, "a:1,0 a:2,0 b:4,0 c:4,0 c:4,0")).isEqualTo("(x<=3 aa bcc)");
    }
}
