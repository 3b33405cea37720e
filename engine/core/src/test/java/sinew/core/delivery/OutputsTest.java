package sinew.core.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import sinew.api.Joint;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Feedback;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;
import sinew.api.output.State;
import sinew.core.configuration.Changes;
import sinew.core.plugin.Spec;
import sinew.core.testing.ToySession;

/** What outputs are given, when they, the signal or their hands are in trouble. */
class OutputsTest {
    private final ToySession toy = new ToySession();
    private final List<Decision> received = new ArrayList<>();

    private Decision last() {
        return received.get(received.size() - 1);
    }

    @Test
    void anOutputHearsOnceOfAHoldWhenSamplesStopAndALosslessOneKeepsOneRowAStep() throws InterruptedException {
        List<Decision> rows = new ArrayList<>();
        toy.useOutput("packets", settings -> received::add);
        toy.useOutput("rows", settings -> new Output() {
            @Override
            public void send(Decision decision) {
                rows.add(decision);
            }

            @Override
            public boolean lossless() {
                return true;
            }
        });
        toy.perform("close", 0.5);
        toy.setLink(frame -> null);
        toy.perform("close", 0.25);
        assertThat(last().state()).isEqualTo(State.HOLD);
        assertThat(last().pose()).isEqualTo(toy.status().pose());
        toy.perform("close", 5);
        toy.session.close();
        assertThat(received)
                .filteredOn(decision -> decision.state() == State.HOLD)
                .hasSize(1);
        assertThat(rows).hasSize(10).extracting(Decision::state).containsOnly(State.ACTIVE);
    }

    @Test
    void aHoldReachesASlowOutputAtOnceAndItsLossIsCounted() throws InterruptedException {
        toy.useOutput("slow", settings -> decision -> {
            received.add(decision);
            toy.scheduler.advance(0.1);
        });
        toy.perform("close", 14);
        toy.session.setHeld(true);
        toy.perform("close", 0.25);
        assertThat(last().state()).isEqualTo(State.HOLD);
        assertThat(toy.status().outputs().get(0).lost()).isCloseTo(140, within(5L));
    }

    @Test
    void anOutputWhoseBundleWasStoppedGoesOnFromThePresent() throws InterruptedException {
        toy.useOutput("packets", settings -> received::add);
        toy.plugins.stop("packets");
        toy.perform("close", 11);
        assertThat(toy.status().outputs().get(0).trouble().orElseThrow()).contains("toy.packets");
        toy.plugins.start("packets");
        toy.perform("rest", 0.01);
        assertThat(received).hasSize(1);
        assertThat(toy.status().outputs().get(0).lost()).isCloseTo(219, within(1L));
    }

    @Test
    void aBlockedOutputIsReportedAndClosedAndLaterOpenedAgain() throws InterruptedException {
        AtomicInteger closed = new AtomicInteger();
        List<String> troubles = new ArrayList<>();
        toy.useOutput("pipe", settings -> new Output() {
            @Override
            public void send(Decision decision) {
                for (int tenths = 0; closed.get() == 0 && tenths < 100; tenths++) {
                    toy.scheduler.advance(0.1);
                    toy.status().outputs().get(0).trouble().ifPresent(troubles::add);
                }
                received.add(decision);
            }

            @Override
            public void close() {
                closed.incrementAndGet();
            }
        });
        toy.perform("rest", 3);
        assertThat(closed.get()).isPositive();
        assertThat(troubles).contains("it is blocked");
        assertThat(toy.warnings()).anyMatch(warning -> warning.contains("output pipe is closed"));
        assertThat(toy.status().state()).isEqualTo(State.ACTIVE);
        toy.perform("rest", 6);
        assertThat(toy.status().outputs().get(0).trouble()).isEmpty();
        assertThat(last().sample()).isGreaterThan(900);
    }

    /** A hand written against release 0.1.0: it has only {@code readBack}, which says nothing once it is reopened. */
    private final class OlderHand implements OutputFactory {
        double fingers = 0.3;
        double command = fingers;
        double object = 1;
        boolean plugged = true;

        @Override
        public Output create(Settings settings) {
            return open(false);
        }

        private Output open(boolean reopened) {
            return new Output() {
                @Override
                public void send(Decision decision) throws IOException {
                    idle();
                    if (decision.state() == State.ACTIVE)
                        command = decision.pose().hand();
                    if (decision.state() == State.ACTIVE) fingers = Math.min(command, object);
                }

                @Override
                public void idle() throws IOException {
                    if (!plugged) throw new IOException("the port has gone");
                }

                @Override
                public Optional<Pose> readBack() {
                    return plugged && !reopened ? Optional.of(new Pose(fingers, 0.5, 0.5)) : Optional.empty();
                }
            };
        }

        @Override
        public Output reopen(Settings settings) {
            return open(true);
        }
    }

    @Test
    void anOlderHandLeavesTheWristAloneAndHoldsTheSessionWhileItIsAway() throws InterruptedException {
        OlderHand hand = new OlderHand();
        toy.perform("flex", 0.3);
        toy.perform("rest", 0.3);
        double wrist = toy.status().pose().flexion();
        toy.useOutput("hand", hand);
        assertThat(toy.status().pose()).isEqualTo(new Pose(0.3, wrist, 0.5));
        assertThat(wrist).isLessThan(0.4);
        hand.plugged = false;
        toy.perform("open", 5);
        assertThat(toy.status().reason()).contains("the port has gone");
        toy.perform("rest", 0.5);
        hand.plugged = true;
        toy.perform("rest", 0.5);
        assertThat(toy.status().state()).isEqualTo(State.ACTIVE);
        toy.session.apply(Changes.dropOutput(Spec.of("hand")));
        toy.perform("open", 1);
        toy.perform("rest", 0.5);
        toy.useOutput("hand");
        toy.perform("rest", 0.5);
        assertThat(hand.fingers).isEqualTo(0.3);
    }

    @Test
    void anOlderHandThatMovesByItselfInAHoldIsResumedWhereItIs() throws InterruptedException {
        OlderHand hand = new OlderHand();
        toy.session.setHeld(true);
        toy.useOutput("hand", hand);
        hand.fingers = 0.8;
        toy.perform("rest", 0.5);
        toy.session.setHeld(false);
        toy.perform("rest", 0.5);
        assertThat(hand.fingers).isEqualTo(0.8);
    }

    @Test
    void aHandWhoseOutputBlocksHoldsTheSession() throws InterruptedException {
        List<String> reasons = new ArrayList<>();
        toy.useOutput("hand", settings -> new Output() {
            @Override
            public void reportTo(Feedback feedback) {
                feedback.found(Map.of(Joint.HAND, 0.0));
            }

            @Override
            public void send(Decision decision) {
                if (decision.pose().hand() == 0 || !reasons.isEmpty()) return;
                toy.scheduler.advance(1);
                reasons.add(toy.status().reason());
            }
        });
        toy.perform("close", 1);
        assertThat(reasons).containsExactly("the hand's output is blocked");
        assertThat(toy.hand()).isLessThan(0.45);
    }

    @Test
    void anOlderHandIsNotWoundUpAgainstAnObject() throws InterruptedException {
        OlderHand hand = new OlderHand();
        hand.object = 0.4;
        toy.useOutput("hand", hand);
        toy.perform("close", 2);
        toy.perform("rest", 0.3);
        assertThat(hand.command).isCloseTo(0.5, within(0.01));
    }

    @Test
    void anOutputThatNeverReadsAnythingBackHoldsTheSessionOnlyBriefly() throws InterruptedException {
        toy.useOutput("mute", settings -> new Output() {
            @Override
            public void send(Decision decision) {}

            @Override
            public Optional<Pose> readBack() {
                return Optional.empty();
            }
        });
        toy.perform("close", 3.5);
        assertThat(toy.hand()).isEqualTo(1);
    }
}
