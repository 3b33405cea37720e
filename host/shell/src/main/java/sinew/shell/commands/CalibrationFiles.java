package sinew.shell.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.Stages;
import sinew.core.session.Session;
import sinew.core.signal.ChannelSelection;
import sinew.core.store.SavedModel;
import sinew.core.training.Trainer;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.Segment;
import sinew.shell.Invocation;

/** Reads repetitions from files as if the session's device had recorded them. */
record CalibrationFiles(Datasets datasets, Invocation call) {
    /** The repetitions of each session in the files. */
    List<List<Repetition>> load(String pattern, DataOptions given) throws InterruptedException {
        Session session = call.session();
        if (given.targets().isPresent()) requireRegression();
        Signal wanted = session.configuration().signal();
        try (Dataset dataset = datasets.find(pattern, call.folder(), likeTheDevice(pattern, given))) {
            Signal found = dataset.signal();
            if (!SavedModel.compatible(found, wanted)) {
                throw new BadInputException(
                        dataset.files().get(0).path() + " has " + found + ", but the device gives " + wanted);
            }
            if (dataset.subjects().size() > 1)
                session.warn("the files are of " + dataset.subjects().size() + " subjects");
            double factor = found.microvoltsPerUnit().isPresent()
                            && wanted.microvoltsPerUnit().isPresent()
                    ? found.microvoltsPerUnit().getAsDouble()
                            / wanted.microvoltsPerUnit().getAsDouble()
                    : 1;
            List<Segment> segments = dataset.load(session.recorder().leadInSeconds(), session::warn);
            return List.copyOf(segments.stream()
                    .collect(Collectors.groupingBy(
                            segment -> List.of(segment.subject(), segment.session()),
                            LinkedHashMap::new,
                            Collectors.mapping(segment -> scaled(segment.repetition(), factor), Collectors.toList())))
                    .values());
        }
    }

    /** The default pipelines classify. The core would refuse that too, but it names no plug-in to use instead. */
    private void requireRegression() {
        Stages stages = call.session().stages();
        try (Trainer trainer = new Trainer(stages)) {
            if (trainer.regresses()) return;
        }
        throw new BadInputException(stages.learner()
                + " is a classifier, and continuous targets need a regression: 'use learner ridge' first");
    }

    /** Files that state no rate have the device's, and files as wide as the device get its choice of channels. */
    private DataOptions likeTheDevice(String pattern, DataOptions given) {
        Configuration configuration = call.session().configuration();
        DataOptions options = given.withFallbackRate(configuration.signal().rate());
        ChannelSelection selection = configuration.device().channels();
        if (selection.equals(ChannelSelection.ALL) || !given.channels().equals(ChannelSelection.ALL)) return options;
        try (Dataset dataset = datasets.find(pattern, call.folder(), options)) {
            boolean asWide = dataset.widthFor(selection)
                    == call.session().signal().ring().signal().channels();
            return asWide
                    ? options.withChannels(selection.toString()).withAuxiliary(selection.auxiliaryText())
                    : options;
        }
    }

    private static Repetition scaled(Repetition repetition, double factor) {
        if (factor == 1) return repetition;
        return repetition.withFrames(Arrays.stream(repetition.frames())
                .map(frame ->
                        Arrays.stream(frame).map(sample -> sample * factor).toArray())
                .toArray(double[][]::new));
    }
}
