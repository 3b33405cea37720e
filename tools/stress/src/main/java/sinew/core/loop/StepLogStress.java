package sinew.core.loop;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;
import sinew.api.Limb;
import sinew.api.Motion;
import sinew.api.Positions;
import sinew.api.output.Decision;
import sinew.core.control.Cause;
import sinew.core.control.Conditions;
import sinew.core.control.Joints;
import sinew.core.control.Step;
import sinew.core.control.StepSlot;

/** A reader of the latest step, in a log so small that the loop comes round to it at once. */
@JCStressTest
@Outcome(id = "0", expect = ACCEPTABLE, desc = "The reader knew that it was overtaken.")
@Outcome(id = "1", expect = ACCEPTABLE, desc = "A whole step.")
@Outcome(expect = FORBIDDEN, desc = "A torn or unpublished step was taken for a good one.")
@State
public class StepLogStress {
    private static final int STEPS = 4;
    private static final Joints[] JOINTS =
            IntStream.range(0, STEPS).mapToObj(StepLogStress::joints).toArray(Joints[]::new);

    private final StepLog log = new StepLog(2);

    public StepLogStress() {
        publish(0);
    }

    private static Joints joints(int step) {
        Joints joints = new Joints();
        joints.attach(Limb.DEFAULT);
        joints.place(Positions.of(Limb.DEFAULT, axis -> step / 4.0).byId(), Motion.GRIPS.get(step));
        return joints;
    }

    private void publish(int step) {
        StepSlot slot = log.next();
        slot.stamp(step, null);
        slot.writeIdle(step, Conditions.FREE, Cause.USER, "", List.of(), JOINTS[step]);
        log.publish();
    }

    @Actor
    public void write() {
        for (int step = 1; step < STEPS; step++) publish(step);
    }

    @Actor
    public void read(I_Result result) {
        int index = (int) log.count() - 1;
        result.r1 = log.read(index).map(step -> isWhole(step, index) ? 1 : -1).orElse(0);
    }

    private static boolean isWhole(Step step, int index) {
        Decision decision = step.decision();
        return step.nanos() == index
                && decision.sample() == index
                && decision.pose().equals(JOINTS[index].positions().pose())
                && decision.grip().equals(JOINTS[index].grip());
    }
}
