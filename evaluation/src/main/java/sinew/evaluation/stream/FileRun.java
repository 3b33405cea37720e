package sinew.evaluation.stream;

import java.io.IOException;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.training.Decider;
import sinew.core.training.Fit;
import sinew.dataset.SignalReader;

/** Decides one file as a live session would: from the past only, at window + k x step. */
public final class FileRun {
    /** Hears each step. A sample is the count of the file's frames at the window's end. */
    public interface Listener {
        void decided(long sample, Decider decider) throws IOException;

        /** A step at which a live session would hold. */
        void held(long sample, String reason) throws IOException;
    }

    private final Stages stages;
    private final Decider decider;

    /** An adapting run takes the file as a new session. */
    public FileRun(Stages stages, Fit fit, boolean adapting) {
        this.stages = stages;
        decider = adapting ? Decider.adapting(stages, fit.newSession(), Runnable::run) : Decider.frozen(stages, fit);
    }

    /** Reads the file to its end, and returns the fit with all that was learnt from it. */
    public Fit through(SignalReader reader, Listener listener) throws IOException, InterruptedException {
        FrontEnd frontEnd = stages.newFrontEnd();
        double[] frame = new double[stages.signal().channels()];
        long due = stages.decisionAfter(0);
        while (reader.next(frame)) {
            frontEnd.push(frame);
            if (reader.samples() < due) continue;
            if (Thread.interrupted()) throw new InterruptedException();
            if (frontEnd.ready()) {
                decider.decide(frontEnd.features(), frontEnd.measures());
                listener.decided(due, decider);
            } else {
                listener.held(due, "a sample is missing or not finite");
            }
            due = stages.decisionAfter(due);
        }
        return decider.fit();
    }
}
