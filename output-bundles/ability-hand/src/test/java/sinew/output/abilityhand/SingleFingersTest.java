package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sinew.api.Axis;
import sinew.api.Joint;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.Touch;
import sinew.api.output.Feedback;
import sinew.api.output.Movement;
import sinew.api.output.Output;
import sinew.api.output.State;

/** The driver against the emulated hand, with an object at 50 degrees, on a simulated clock. */
class SingleFingersTest implements Feedback {
    private static final Limb LIMB = Limb.DEFAULT
            .with("elbow", "straighten", "bend", 0.5)
            .with("ring", "a", "b", 0)
            .with("opposition", "c", "d", 0);

    private final EmulatedHand hand = new EmulatedHand(0x50, 50);
    private final Map<String, Double> joints = LIMB.neutral().byId();
    private final double[] degrees = new double[6];
    private final ReplyDecoder onTheWire = new ReplyDecoder(read -> System.arraycopy(read, 0, degrees, 0, 6));
    private long now;
    private boolean reachable;
    private Touch touch = Touch.NONE;
    private Limb limb = LIMB;
    private final Output output =
            new HandOutput(new Cable(), new HandOutput.Options(0x50, 10, true, false), false, () -> now);

    @BeforeEach
    void connect() throws IOException {
        output.reportTo(this);
        assertThat(output.attach(LIMB)).map(Axis::id).containsExactly("ring", "opposition");
        move("hand", 0, 3);
    }

    /** Steps of 20 ms, in which the joint moves by so much while the hand is in reach. */
    private void move(String joint, double change, int steps) throws IOException {
        for (int step = 0; step < steps; step++) {
            now += 20_000_000;
            hand.advance(0.02);
            if (!reachable) {
                output.idle();
                continue;
            }
            joints.merge(joint, change, (position, by) -> Fingers.clamp(position + by, 0, 1));
            Positions positions = Positions.of(limb, axis -> joints.getOrDefault(axis.id(), 0.0));
            output.send(
                    HandOutputTest.decision(State.ACTIVE, positions.pose().hand(), "power"), Movement.STILL, positions);
        }
    }

    @Test
    void aJointMovesItsMotorAloneAndTheHandMovesTheOthers() throws IOException {
        move("ring", 0.02, 20);
        move("opposition", 0.02, 10);
        move("hand", 0, 5);
        assertThat(degrees).containsExactly(new double[] {0, 0, 40, 0, 0, -20}, within(0.01));

        move("hand", 0.02, 10);
        move("hand", 0, 5);
        assertThat(degrees).containsExactly(new double[] {20, 20, 40, 20, 14, -20}, within(0.01));
    }

    @Test
    void aFingerOnTheObjectStopsItsJointIsFeltAndLetsGoAtOnce() throws IOException {
        assertThat(touch.strongest()).isPositive().isLessThan(Touch.CONTACT);

        move("ring", 0.02, 60);
        assertThat(joints.get("ring")).isCloseTo(0.6, within(0.001));
        assertThat(touch.strongest("ring")).isGreaterThan(Touch.CONTACT);
        assertThat(touch.strongest("index")).isLessThan(Touch.CONTACT);

        move("ring", -0.02, 10);
        move("ring", 0, 5);
        assertThat(degrees[2]).isCloseTo(40, within(0.1));
    }

    @Test
    void aNewJointStartsWhereItsFingerIs() throws IOException {
        move("hand", 0.02, 15);
        move("hand", 0, 5);

        limb = LIMB.with("index", "e", "f", 0);
        output.attach(limb);
        assertThat(reachable).isFalse();
        move("hand", 0, 10);

        assertThat(joints.get("index")).isCloseTo(0.3, within(0.001));
        assertThat(degrees[0]).isCloseTo(30, within(0.01));
    }

    @Override
    public void unreachable(String reason) {
        reachable = false;
    }

    @Override
    public void foundAt(Map<String, Double> positions) {
        reachable = true;
        joints.putAll(positions);
    }

    @Override
    public void stoppedAt(Map<String, Double> positions) {
        joints.putAll(positions);
    }

    @Override
    public void touched(Touch next) {
        touch = next;
    }

    @Override
    public void found(Map<Joint, Double> positions) {
        throw new AssertionError("the fingers were left out");
    }

    @Override
    public void stopped(Joint joint, double position) {
        throw new AssertionError("the fingers were left out");
    }

    @Override
    public void trouble(Optional<String> description) {}

    private final class Cable extends MemoryLine {
        @Override
        public void write(byte[] bytes, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                hand.receive(bytes[i]).ifPresent(reply -> {
                    onTheWire.accept(reply, 0, reply.length);
                    answer(reply);
                });
            }
        }
    }
}
