package sinew.core.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void workThatIsAboutToFillTheHeapIsInterruptedAndNamed() {
        AtomicLong used = new AtomicLong(100 << 20);
        CompletableFuture<String> ended = new CompletableFuture<>();
        Threads threads = new Threads(System::nanoTime, () -> new HeapWatch(used::get, 1000 << 20)).guardingHeap();

        assertThatThrownBy(() -> threads.within(Duration.ofHours(1), () -> "fitting svm", () -> {
                    used.set(810 << 20);
                    try {
                        return new CountDownLatch(1).await(1, TimeUnit.HOURS);
                    } finally {
                        ended.complete("interrupted");
                    }
                }))
                .hasMessageContainingAll("fitting svm", "memory", "1000 MB", "-Xmx");
        assertThat(ended.join()).isEqualTo("interrupted");
    }

    @ParameterizedTest
    @CsvSource({"100, 790", "850, 880"})
    void workThatLeavesRoomOrFoundTheHeapFullGoesOn(long before, long after) throws InterruptedException {
        CountDownLatch looks = new CountDownLatch(4);
        LongSupplier used = () -> {
            looks.countDown();
            return looks.getCount() == 3 ? before : after;
        };
        Threads threads = new Threads(System::nanoTime, () -> new HeapWatch(used, 1000)).guardingHeap();

        assertThat(threads.within(Duration.ofHours(1), () -> "fitting svm", () -> looks.await(1, TimeUnit.HOURS)))
                .isTrue();
    }

    @Test
    void withNoHandToProtectTheHeapIsLeftToTheCollector() throws InterruptedException {
        Threads threads = new Threads(System::nanoTime, () -> {
            throw new AssertionError("the heap was watched");
        });

        assertThat(threads.within(Duration.ofHours(1), () -> "an upgrade", () -> "done"))
                .isEqualTo("done");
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
