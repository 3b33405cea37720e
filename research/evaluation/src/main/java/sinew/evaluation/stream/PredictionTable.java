package sinew.evaluation.stream;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.Axis;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.api.learner.AdaptiveModel;
import sinew.core.control.Cause;
import sinew.core.control.Decider;
import sinew.core.control.Step;
import sinew.core.pipeline.Stages;
import sinew.core.store.SavedModel;
import sinew.core.training.Fit;
import sinew.core.training.Trainer;
import sinew.dataset.SignalReader;

/** Writes a model's decisions on one file after another. Continuous targets each get a column of estimates. */
public final class PredictionTable {
    /** As in the csv output. */
    private static final int SPEED_DECIMALS = 9;

    private final SavedModel model;
    private final Stages stages;
    private final Trainer trainer;
    private final FileRun.Mode mode;
    private final RowWriter out;
    private final Consumer<String> warnings;
    private final List<String> targets;
    private Fit fit;
    private long rows;

    /** If it is adapting, each file is a new session, and what is learnt carries over to the next. */
    public PredictionTable(SavedModel model, Trainer trainer, Fit fit, FileRun.Mode mode, RowWriter out) {
        this.model = model;
        this.trainer = trainer;
        stages = trainer.stages();
        this.fit = fit;
        this.mode = mode;
        this.out = out;
        warnings = stages.setup()::warn;
        targets = fit.continuous() ? fit.labels() : List.of();
        if (mode.adapting() && !(fit.model() instanceof AdaptiveModel)) {
            warnings.accept(stages.learner() + " cannot adapt, so --self-calibrate changes nothing:"
                    + " train the model with a learner that can");
        }
    }

    public void add(SignalReader reader) throws IOException, InterruptedException {
        String name = reader.file().name();
        match(model, reader, warnings);
        try (FileRun run = new FileRun(name, trainer, fit, mode)) {
            byte[] encodedName = RowWriter.encode(name);
            double[] frame = new double[stages.signal().channels()];
            while (reader.next(frame)) {
                if (reader.followsGap()) run.markGap();
                Optional<Step> step = run.accept(frame, reader);
                if (step.isEmpty()) continue;
                if (rows++ == 0) writeHeader();
                out.encoded(encodedName);
                write(step.get(), run, name);
            }
            fit = run.fit();
        }
        if (reader.samples() < stages.window()) warnings.accept(name + " is shorter than " + window());
    }

    /** Refuses to end without a single decision. */
    public void finish() {
        if (rows == 0) throw new BadInputException(window() + " is longer than the recording: use a longer one");
    }

    /** Takes the model's channels from a file by name, and refuses a file that does not suit the model. */
    public static void match(SavedModel model, SignalReader reader, Consumer<String> warnings) {
        reader.matchChannels(model.channelNames(), "the model");
        Signal signal = reader.signal(model.signal().rate());
        try {
            model.requireSignal(signal, reader.file().name(), warnings);
        } catch (BadInputException e) {
            if (signal.channels() > model.signal().channels()) {
                throw new BadInputException(
                        e.getMessage()
                                + "; choose with --channels, or set a column of labels aside with --label-column",
                        e);
            }
            String signals = reader.signalsFor(model.signal().channels()).orElseThrow(() -> e);
            throw new BadInputException(
                    e.getMessage() + ". The model may have learnt from columns that are now left out as not EMG:"
                            + " train it again, or give it those with --signals " + signals,
                    e);
        }
    }

    private String window() {
        return "the model's window of " + Numbers.plain(stages.spec().windowMillis()) + " ms";
    }

    private void writeHeader() throws IOException {
        List<String> names = new ArrayList<>(List.of("file", "sample", "label", "confidence"));
        for (String target : targets) names.add("predicted_" + target);
        if (mode.control().isPresent()) {
            names.addAll(List.of("acted", "speed"));
            for (Axis joint : stages.spec().prosthesis().further()) names.add(joint.id());
        }
        out.header(names);
    }

    private void write(Step step, FileRun run, String name) throws IOException {
        out.number((double) step.decision().sample());
        Cause cause = step.cause();
        if (cause == Cause.NONE || cause == Cause.DOUBT) {
            if (cause == Cause.DOUBT) warnings.accept(name + ": " + run.reasonFor(cause));
            Decider decider = run.decider();
            out.text(decider.labelText()).number(decider.confidence());
            for (int t = 0; t < targets.size(); t++) out.number(decider.score(t));
        } else {
            warnings.accept(name + ": some windows have no label, because " + run.reasonFor(cause));
            for (int column = 0; column < 2 + targets.size(); column++) out.text("");
        }
        if (mode.control().isPresent()) {
            out.text(step.movement().acted())
                    .text(Numbers.decimals(step.movement().speed(), SPEED_DECIMALS));
            for (Axis joint : step.joints().limb().further()) {
                out.text(Numbers.decimals(step.joints().position(joint), SPEED_DECIMALS));
            }
        }
        out.endRow();
    }
}
