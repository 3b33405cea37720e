package sinew.evaluation.stream;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sinew.core.control.Decider;
import sinew.core.electrodes.ElectrodeFaults;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.signal.Ring;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.SignalReader;

/** Decides one file as a live session would: from the past only, at window + k x step, without its faulty electrodes. */
public final class FileRun {
    /** Hears each step. A sample is the count of the file's frames at the window's end. */
    public interface Listener {
        void decided(long sample, Decider decider) throws IOException;

        /** A step at which a live session would hold. */
        void held(long sample, String reason) throws IOException;
    }

    private final Stages stages;
    private final boolean adapting;
    private final Ring ring;
    private final ElectrodeMonitor monitor;
    private Fit whole;
    private Set<Integer> silenced = Set.of();
    private Optional<String> tooFew = Optional.empty();
    private @Nullable Trainer refitter;
    private FrontEnd frontEnd;
    private Decider decider;

    /** An adapting run takes the file as a new session. */
    public FileRun(Stages stages, Fit fit, boolean adapting) {
        this.stages = stages;
        this.adapting = adapting;
        ring = new Ring(stages.signal());
        monitor = new ElectrodeMonitor(stages.signal());
        whole = adapting ? fit.newSession() : fit;
        frontEnd = stages.newFrontEnd();
        decider = adapting ? Decider.adapting(stages, whole, Runnable::run) : Decider.frozen(stages, whole);
    }

    /** Reads the file to its end, and returns the fit with all that was learnt while every electrode worked. */
    public Fit through(SignalReader reader, Listener listener) throws IOException, InterruptedException {
        double[] frame = new double[stages.signal().channels()];
        boolean electrodesChanged = false;
        try {
            for (long due = stages.decisionAfter(0); reader.next(frame); ) {
                ring.write(frame, 0);
                frontEnd.push(frame);
                electrodesChanged |= monitor.accept(frame);
                if (reader.samples() < due) continue;
                if (Thread.interrupted()) throw new InterruptedException();
                decide(due, listener);
                if (electrodesChanged) judgeElectrodes(reader.file().name());
                electrodesChanged = false;
                due = stages.decisionAfter(due);
            }
            return silenced.isEmpty() ? decider.fit() : whole;
        } finally {
            if (refitter != null) refitter.close();
        }
    }

    private void decide(long due, Listener listener) throws IOException {
        if (tooFew.isPresent()) {
            listener.held(due, "there are " + tooFew.get());
        } else if (frontEnd.ready()) {
            decider.decide(frontEnd.features(), frontEnd.measures());
            listener.decided(due, decider);
        } else {
            listener.held(due, "a sample is missing or not finite");
        }
    }

    private void judgeElectrodes(String file) throws InterruptedException {
        ElectrodeFaults windowResult =
                ElectrodeFaults.on(monitor.faults(), stages.signal().channels(), whole.sessions());
        if (!windowResult.faults().isEmpty())
            stages.setup().warn(file + ": " + windowResult.describe(ring.allChannels()));
        tooFew = windowResult.tooFew();
        if (windowResult.silenced(silenced).equals(silenced)) return;
        if (silenced.isEmpty()) whole = decider.fit();
        silenced = windowResult.silenced(silenced);

        Stages without = stages.silencing(silenced);
        if (refitter != null) refitter.close();
        refitter = silenced.isEmpty() ? null : new Trainer(without);
        Fit fit = refitter == null ? whole : refitter.follow(whole.sessions(), Optional.empty());
        decider = adapting ? Decider.adapting(without, fit, Runnable::run) : Decider.frozen(without, fit);
        frontEnd = without.newFrontEnd();
        for (double[] recent :
                ring.cleanBefore(ring.head(), frontEnd.settlingFrames() + stages.window(), ring.allChannels())) {
            frontEnd.push(recent);
        }
    }
}
