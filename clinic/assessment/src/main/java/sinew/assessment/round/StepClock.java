package sinew.assessment.round;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import sinew.core.configuration.Configuration;
import sinew.core.control.Step;
import sinew.core.loop.Follower;
import sinew.core.session.Session;

/** Every step of a session in turn, as the clock of a round. */
final class StepClock implements AutoCloseable {
    static final double POLL_SECONDS = 0.25;

    private final Session session;
    private final BlockingQueue<Step> steps = new LinkedBlockingQueue<>();
    private final Follower follower;

    StepClock(Session session) {
        this.session = session;
        follower = session.follow("assessment", Follower.Pace.LOSSLESS, steps::add);
    }

    /** The time that a step stands for. */
    double stepSeconds() {
        Configuration configuration = session.configuration();
        return configuration.signal().frames(configuration.pipeline().stepMillis() / 1000)
                / configuration.signal().rate();
    }

    /**
     * The next step, unless none comes for a short while.
     *
     * @param secondsAhead how far a signal on demand may run without stopping, because the cue will not change
     */
    Optional<Step> next(double secondsAhead) throws InterruptedException {
        if (steps.isEmpty() && session.signal().isOnDemand() && session.signal().awaitStep()) {
            double step = stepSeconds();
            double further = Math.floor(secondsAhead / step) - 1;
            if (further > 0) session.signal().await(further * step);
        }
        return Optional.ofNullable(steps.poll((long) (1000 * POLL_SECONDS), TimeUnit.MILLISECONDS));
    }

    @Override
    public void close() {
        follower.stop();
    }
}
