package sinew.assessment.experiment;

import org.jspecify.annotations.Nullable;

/** Lets another thread interrupt a task, and never the storing of a result before or after it. */
final class Stopper {
    @FunctionalInterface
    interface Task {
        void run() throws InterruptedException;
    }

    private @Nullable Thread worker;
    private boolean stopped;

    /** Returns false if the task was stopped. Any other interruption is passed on. */
    boolean run(Task task) throws InterruptedException {
        enter();
        try {
            task.run();
            return true;
        } catch (InterruptedException e) {
            if (leave()) return false;
            throw e;
        } finally {
            leave();
        }
    }

    private synchronized void enter() {
        worker = Thread.currentThread();
        stopped = false;
    }

    private synchronized boolean leave() {
        if (worker != null && stopped) Thread.interrupted();
        worker = null;
        return stopped;
    }

    synchronized void stop() {
        if (worker == null) return;
        stopped = true;
        worker.interrupt();
    }
}
