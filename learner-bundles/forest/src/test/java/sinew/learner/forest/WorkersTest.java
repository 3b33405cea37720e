package sinew.learner.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @AfterEach
    void noThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals(Workers.THREAD_NAME));
    }

    @Test
    void treesComeInTheOrderOfTheirJobs() throws InterruptedException {
        List<Tree> trees =
                new Workers(3).make(4, i -> new Tree.Builder().leaf(i + 1).build());
        assertThat(trees).map(Sketch::of).containsExactly("a", "aa", "aaa", "aaaa");
    }

    @Test
    void anInterruptionEndsTheJobsUnderWay() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> new Workers(1).make(9, i -> {
                    caller.interrupt();
                    while (true) Workers.pause();
                }))
                .isInstanceOf(InterruptedException.class);
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatThrownBy(() -> new Workers(3).make(9, i -> {
                    throw new ArithmeticException("broken");
                }))
                .hasMessageContaining("broken");
    }
}
