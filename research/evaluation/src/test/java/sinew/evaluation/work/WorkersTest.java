package sinew.evaluation.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
    @AutoClose
    private final Workers workers = new Workers(2, Progress.SILENT);

    private final CountDownLatch latch = new CountDownLatch(1);

    private int secondFinishesFirst(int item) throws InterruptedException {
        if (item == 1) latch.await();
        latch.countDown();
        return item;
    }

    @Test
    void resultsKeepTheOrderOfTheTasks() throws Exception {
        assertThat(workers.<Integer, Integer>map("", List.of(1, 2), this::secondFinishesFirst))
                .containsExactly(1, 2);
    }

    @Test
    void theEarliestTasksFailureIsTheOneReported() {
        assertThatThrownBy(() -> workers.map("", List.of(1, 2), item -> {
                    throw new IllegalStateException("task " + secondFinishesFirst(item));
                }))
                .hasMessage("task 1");
    }

    @Test
    void tasksMayHaveTasksOfTheirOwn() throws Exception {
        List<List<Integer>> products =
                workers.map("", List.of(1, 2, 3), a -> workers.map("", List.of(1, 10), b -> a * b));
        assertThat(products).containsExactly(List.of(1, 10), List.of(2, 20), List.of(3, 30));
    }

    @Test
    void anInterruptionReachesTheRunningTask() throws Exception {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> workers.map("", List.of(1), item -> {
                    try {
                        caller.interrupt();
                        new CountDownLatch(1).await();
                        return item;
                    } finally {
                        latch.countDown();
                    }
                }))
                .isInstanceOf(InterruptedException.class);
        latch.await();
    }

    @Test
    void theBarIsDrawnOnlyOnATerminalAndWipedAfterwards() {
        assertThat(drawn(false)).isEmpty();
        assertThat(drawn(true)).matches("\r\\[#{6}-{18}] 25% reading\r\r {38}\r");
    }

    private static String drawn(boolean terminal) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (ProgressBar bar = new ProgressBar(new PrintStream(screen, false, UTF_8), terminal)) {
            bar.show("reading", 1, 4);
        }
        return screen.toString(UTF_8);
    }
}
