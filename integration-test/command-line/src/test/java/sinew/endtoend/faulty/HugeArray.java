package sinew.endtoend.faulty;

import java.util.ArrayDeque;
import java.util.Queue;
import org.osgi.service.component.annotations.Component;
import sinew.api.Setup;
import sinew.api.learner.Learner;
import sinew.api.learner.LearnerFactory;

/** A learner that asks for 16 GB in one piece, while a second thread gives every collection something to free. */
@Component(property = "sinew.id=huge-array")
public final class HugeArray implements LearnerFactory {
    @Override
    public Learner create(Setup setup) {
        return examples -> {
            Thread garbage = new Thread(HugeArray::makeGarbage);
            garbage.start();
            try {
                double[] huge = new double[2_000_000_000];
                throw new IllegalStateException("it was given " + huge.length + " numbers");
            } finally {
                garbage.interrupt();
            }
        };
    }

    private static void makeGarbage() {
        Queue<byte[]> latest = new ArrayDeque<>();
        while (!Thread.interrupted()) {
            latest.add(new byte[1000]);
            if (latest.size() > 1) latest.remove();
        }
    }
}
