package sinew.core.session;

import java.util.function.Consumer;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.Follower;
import sinew.core.loop.StepLog;
import sinew.core.signal.Ring;
import sinew.core.thread.Threads;

/** The parts of a session that are never swapped. */
record Engine(Services services, Threads threads, StepLog log, ControlLoop loop, Intake intake, Demand demand) {
    static Engine start(Services services, Threads threads, Ring ring, Consumer<String> onFault) {
        StepLog log = new StepLog();
        ControlLoop loop = new ControlLoop(ring, log, threads, services.clock(), onFault);
        loop.start();
        return new Engine(services, threads, log, loop, new Intake(ring, loop, services.clock()), new Demand());
    }

    Ring ring() {
        return intake.ring();
    }

    /** Nanoseconds of wall time. */
    long now() {
        return services.clock().getAsLong();
    }

    /** Tells the user. Not for the loop's thread. */
    void warn(String message) {
        services.warnings().accept(message);
    }

    Follower follower(String name, Follower.Pace pace, long firstStep) {
        return new Follower(name, log, pace, firstStep, threads, services.warnings());
    }
}
