package sinew.core.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import sinew.core.plugin.PluginFailure;
import sinew.core.thread.Scheduler;

/**
 * Runs a session's tasks on the caller's thread, by a clock that advances only when none is due. Whoever waits lets the
 * other tasks work, so the same calls always give the same order of events.
 */
public final class SimulatedScheduler implements Scheduler {
    private final List<Job> jobs = new ArrayList<>();
    private final List<Job> abandoned = new ArrayList<>();
    private long now;

    private final class Job implements Worker {
        final String name;
        final Task task;
        long due = now;
        long stalledUntil;
        boolean woken;
        boolean working;
        boolean done;
        String culprit = "";

        Job(String name, Task task) {
            this.name = name;
            this.task = task;
        }

        long next() {
            return working || done ? Long.MAX_VALUE : Math.max(woken ? now : due, stalledUntil);
        }

        void work() {
            woken = false;
            working = true;
            try {
                long wait = task.work();
                done |= wait == Task.DONE;
                due = wait == Task.WHEN_WOKEN ? Long.MAX_VALUE : now + wait;
            } catch (InterruptedException e) {
                done = true;
            } finally {
                working = false;
            }
        }

        @Override
        public void wake() {
            woken = true;
        }

        @Override
        public void interrupt() {
            done = true;
        }

        @Override
        public boolean join(long millis) {
            long end = now + TimeUnit.MILLISECONDS.toNanos(millis);
            while ((working || !done) && now < end) pause(end - now);
            return done && !working;
        }

        @Override
        public void abandon(String name) {
            done = true;
            culprit = name;
            abandoned.add(this);
        }
    }

    @Override
    public long now() {
        return now;
    }

    public double seconds() {
        return now / 1e9;
    }

    @Override
    public Worker repeat(String name, Task task) {
        Job job = new Job(name, task);
        jobs.add(job);
        return job;
    }

    @Override
    public <T> T within(Duration limit, Supplier<String> culprit, Callable<T> work) throws InterruptedException {
        try {
            return work.call();
        } catch (RuntimeException | InterruptedException e) {
            throw e;
        } catch (Exception e) {
            throw PluginFailure.blame(culprit.get(), e);
        }
    }

    @Override
    public void pause(long nanos) {
        long next = now + nanos;
        for (Job job : jobs) next = Math.min(next, job.next());
        now = Math.max(now, next);
        // By index, since a task may start another.
        for (int i = 0; i < jobs.size(); i++) {
            if (jobs.get(i).next() <= now) jobs.get(i).work();
        }
    }

    @Override
    public List<String> stuck() {
        return abandoned.stream()
                .filter(job -> job.working)
                .map(job -> job.culprit)
                .toList();
    }

    /** Lets that much time pass. Called from a task, it is a call that takes so long. */
    public void advance(double seconds) {
        long end = now + Math.round(seconds * 1e9);
        while (now < end) pause(end - now);
    }

    /** Keeps the tasks of that name from working for so long, as a busy computer might; 0 lets them go on. */
    public void stall(String name, double seconds) {
        for (Job job : jobs) {
            if (job.name.equals(name)) job.stalledUntil = now + Math.round(seconds * 1e9);
        }
    }

    /** Ends every other task where it stands, as SIGKILL does. */
    public void killAllBut(String name) {
        jobs.removeIf(job -> !job.name.equals(name));
    }
}
