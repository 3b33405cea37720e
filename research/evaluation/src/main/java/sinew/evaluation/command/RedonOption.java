package sinew.evaluation.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.core.calibration.Repetition;
import sinew.core.donning.Donning;
import sinew.core.donning.Realigned;
import sinew.core.store.SavedModel;
import sinew.dataset.DataFile;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;
import sinew.evaluation.stream.PredictionTable;

/** The option {@code --redon}: one recorded gesture, from which a model is realigned. */
record RedonOption(String label, String file) {
    static RedonOption parse(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
            throw new BadInputException("--redon takes LABEL=FILE, such as extend=cue.csv, not '" + text + "'");
        }
        return new RedonOption(parts[0], parts[1]);
    }

    /** The model with its calibration turned. It has no fit, and so is fitted again. */
    SavedModel realign(
            SavedModel model, Datasets datasets, DataOptions data, Consumer<String> notes, Consumer<String> warnings) {
        Donning.requireLabel(model.calibration().repetitions(), label);
        Realigned realigned = Realigned.from(cue(model, datasets, data, warnings), model.signal(), model.calibration());
        notes.accept("realigned from '" + label + "': " + realigned.change().describe());
        return new SavedModel(
                model.signal(),
                model.pipeline(),
                model.plugins(),
                realigned.calibration(),
                model.adjustments(),
                Optional.empty(),
                model.channelNames());
    }

    /** The whole file or, if it has a column of labels, its frames of this one. */
    private Repetition cue(SavedModel model, Datasets datasets, DataOptions data, Consumer<String> warnings) {
        List<double[]> frames = new ArrayList<>();
        try (Dataset dataset = datasets.find(file, Path.of(""), data.alsoFor(file))) {
            for (DataFile one : dataset.files()) {
                try (SignalReader reader = dataset.open(one, warnings)) {
                    PredictionTable.match(model, reader, warnings);
                    for (double[] frame = new double[model.signal().channels()]; reader.next(frame); ) {
                        if (!reader.header().labelled() || reader.label().equals(label)) frames.add(frame.clone());
                    }
                }
            }
        }
        if (frames.isEmpty()) throw new BadInputException(file + " has no signal of '" + label + "' in it");
        return Repetition.labelled(label, frames.toArray(double[][]::new), 0, 0, file);
    }
}
