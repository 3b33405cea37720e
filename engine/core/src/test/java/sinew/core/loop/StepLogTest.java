package sinew.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.testing.SimulatedScheduler;

/** The log, and how each pace of follower gets on with it. */
class StepLogTest {
    private final SimulatedScheduler scheduler = new SimulatedScheduler();
    private final StepLog log = new StepLog(128);
    private final List<Long> taken = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private void publish(int steps) {
        for (int i = 0; i < steps; i++) {
            log.next().stamp(scheduler.now(), null);
            log.next().writeIdle(log.count(), Conditions.FREE, Cause.USER, "", List.of(), new Joints());
            log.publish();
        }
    }

    private Follower follow(Follower.Pace pace, double secondsEach) {
        StepListener listener = step -> {
            taken.add(step.decision().sample());
            scheduler.advance(secondsEach);
        };
        return new Follower("test", log, pace, listener, scheduler, warnings::add).start();
    }

    @Test
    void aStepIsReadUntilTheWriterMayHaveComeRoundToIt() {
        assertThat(log.latest()).isEmpty();
        publish(127);
        assertThat(log.read(0).orElseThrow().decision().sample()).isZero();
        publish(1);
        assertThat(log.read(0)).isEmpty();
        assertThat(log.latest().orElseThrow().decision().sample()).isEqualTo(127);
    }

    @Test
    void aFollowerThatWasOvertakenCountsWhatItLostAndGoesOnFromThePresent() {
        Follower follower = follow(Follower.Pace.LOSSY, 0);
        publish(200);
        assertThat(log.hasRoom()).isTrue();
        scheduler.advance(0.01);
        assertThat(taken).containsExactly(199L);
        assertThat(follower.lost()).isEqualTo(199);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aFileWaitsForAFollowerThatMustLoseNothing() {
        Follower follower = follow(Follower.Pace.LOSSLESS, 0.1);
        publish(100);
        assertThat(log.hasRoom()).isFalse();
        assertThat(log.settled()).isFalse();
        scheduler.advance(11);
        assertThat(taken).isEqualTo(LongStream.range(0, 100).boxed().toList());
        assertThat(log.hasRoom() && log.settled()).isTrue();
        assertThat(follower.lost()).isZero();
    }

    @Test
    void aSlowFollowerOfTheNewestIsNeverGivenABacklog() {
        Follower follower = follow(Follower.Pace.NEWEST, 0.1);
        publish(10);
        scheduler.advance(1);
        assertThat(taken).containsExactly(0L, 1L, 9L);
        assertThat(follower.lost()).isEqualTo(7);
    }

    @Test
    void aQuickFollowerOfTheNewestLosesNothingOfABurstUnlessItIsOld() {
        follow(Follower.Pace.NEWEST, 0);
        publish(3);
        scheduler.advance(0.01);
        scheduler.stall("test", 0.2);
        publish(3);
        scheduler.advance(1);
        assertThat(taken).containsExactly(0L, 1L, 2L, 5L);
    }

    @Test
    void aQuickFollowerOfTheNewestLosesNothingOfSignalThatOutrunsTheClock() {
        log.setSignalOutrunsClock(true);
        follow(Follower.Pace.NEWEST, 0);
        scheduler.stall("test", 1);
        publish(100);
        scheduler.advance(2);
        assertThat(taken).hasSize(100);
    }

    @Test
    void stoppingDeliversTheStepsSoFarAndNoLaterOne() {
        Follower follower = follow(Follower.Pace.LOSSLESS, 0);
        publish(3);
        assertThat(follower.stop()).isTrue();
        publish(1);
        scheduler.advance(1);
        assertThat(taken).containsExactly(0L, 1L, 2L);
        assertThat(follower.position()).isEqualTo(3);
    }
}
