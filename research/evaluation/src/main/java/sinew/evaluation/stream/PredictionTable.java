package sinew.evaluation.stream;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.learner.AdaptiveModel;
import sinew.core.control.Decider;
import sinew.core.pipeline.Stages;
import sinew.core.store.SavedModel;
import sinew.core.training.Fit;
import sinew.dataset.SignalReader;

/** Writes a model's decisions on one file after another. Continuous targets each get a column of estimates. */
public final class PredictionTable {
    private final SavedModel model;
    private final Stages stages;
    private final boolean adapting;
    private final RowWriter out;
    private final Consumer<String> warnings;
    private final List<String> targets;
    private Fit fit;
    private long rows;

    /** If it is adapting, each file is a new session, and what is learnt carries over to the next. */
    public PredictionTable(SavedModel model, Stages stages, Fit fit, boolean adapting, RowWriter out) {
        this.model = model;
        this.stages = stages;
        this.fit = fit;
        this.adapting = adapting;
        this.out = out;
        warnings = stages.setup()::warn;
        targets = fit.continuous() ? fit.labels() : List.of();
        if (adapting && !(fit.model() instanceof AdaptiveModel)) {
            warnings.accept(stages.learner() + " cannot adapt, so --self-calibrate changes nothing:"
                    + " train the model with a learner that can");
        }
    }

    public void add(SignalReader reader) throws IOException, InterruptedException {
        String name = reader.file().name();
        requireSignal(reader.signal(model.signal().rate()), name);
        fit = new FileRun(stages, fit, adapting).through(reader, new Rows(name));
        if (reader.samples() < stages.window()) warnings.accept(name + " is shorter than " + window());
    }

    /** Refuses to end without a single decision. */
    public void finish() {
        if (rows == 0) throw new BadInputException(window() + " is longer than the recording: use a longer one");
    }

    private void requireSignal(Signal signal, String name) {
        try {
            model.requireSignal(signal, name, warnings);
        } catch (BadInputException e) {
            if (signal.channels() <= model.signal().channels()) throw e;
            throw new BadInputException(
                    e.getMessage() + "; choose with --channels, or set a column of labels aside with --label-column",
                    e);
        }
    }

    private String window() {
        return "the model's window of " + Numbers.plain(stages.spec().windowMillis()) + " ms";
    }

    private final class Rows implements FileRun.Listener {
        private final String name;
        private final byte[] encodedName;

        Rows(String name) {
            this.name = name;
            encodedName = RowWriter.encode(name);
        }

        @Override
        public void decided(long sample, Decider decider) throws IOException {
            decider.doubt().ifPresent(doubt -> warnings.accept(name + ": the model doubts itself: " + doubt));
            begin(sample).text(decider.labelText()).number(decider.confidence());
            for (int t = 0; t < targets.size(); t++) out.number(decider.score(t));
            out.endRow();
        }

        @Override
        public void held(long sample, String reason) throws IOException {
            warnings.accept(name + ": some windows have no label, because " + reason);
            begin(sample).text("").text("");
            for (int t = 0; t < targets.size(); t++) out.text("");
            out.endRow();
        }

        private RowWriter begin(long sample) throws IOException {
            if (rows++ == 0) {
                out.text("file").text("sample").text("label").text("confidence");
                for (String target : targets) out.text("predicted_" + target);
                out.endRow();
            }
            return out.encoded(encodedName).number((double) sample);
        }
    }
}
