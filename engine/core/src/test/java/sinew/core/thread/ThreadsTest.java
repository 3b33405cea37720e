package sinew.core.thread;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ThreadsTest {
    @Test
    void aTaskOutlivesAStrayInterruptAndEndsWhenItsWorkerIsTold() throws InterruptedException {
        CountDownLatch rounds = new CountDownLatch(3);
        Scheduler.Worker worker = new Threads().repeat("test", () -> {
            Thread.currentThread().interrupt();
            rounds.countDown();
            return rounds.getCount() > 0 ? Scheduler.Task.AT_ONCE : Scheduler.Task.WHEN_WOKEN;
        });
        rounds.await();
        worker.interrupt();
        assertThat(worker.join(30_000)).isTrue();
    }

    @Test
    void aTaskThatDiesIsReported() {
        CompletableFuture<String> told = new CompletableFuture<>();
        new Threads().onDeath(told::complete).repeat("output hand", () -> {
            throw new OutOfMemoryError("no room");
        });
        assertThat(told.join()).contains("output hand", "no room");
    }
}
