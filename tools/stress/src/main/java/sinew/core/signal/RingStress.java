package sinew.core.signal;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.Arrays;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;
import sinew.api.Signal;

/** A reader of the newest frame, in a ring so small that the writer comes round to it at once. */
@JCStressTest
@Outcome(id = "0", expect = ACCEPTABLE, desc = "The reader knew that it was overtaken.")
@Outcome(id = "1", expect = ACCEPTABLE, desc = "A whole frame, with its own marks.")
@Outcome(expect = FORBIDDEN, desc = "A torn or unpublished frame was taken for a good one.")
@State
public class RingStress {
    private static final Signal SIGNAL = Signal.of(2, 100);
    private static final double[][] FRAMES = {{1, 1}, {2, 2}, {3, 3}, {4, 4}};
    private static final int[] SWAPPED = {1, 0};

    private final Ring ring = new Ring(SIGNAL, 2);
    private final double[] frame = new double[2];

    public RingStress() {
        ring.write(FRAMES[0], 0);
    }

    @Actor
    public void write() {
        for (int index = 1; index < FRAMES.length; index++) ring.write(FRAMES[index], index);
    }

    @Actor
    public void read(I_Result result) {
        long index = ring.head() - 1;
        long arrival = ring.arrivalNanos(index);
        boolean intact = ring.read(index, SWAPPED, frame);
        boolean whole = arrival == index && Arrays.equals(frame, FRAMES[(int) index]);
        result.r1 = !intact ? 0 : whole ? 1 : -1;
    }
}
