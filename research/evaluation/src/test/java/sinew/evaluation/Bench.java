package sinew.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import sinew.api.Signal;
import sinew.api.learner.LearnerFactory;
import sinew.controller.gesture.Gesture;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineSpec;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Description;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Setting;
import sinew.core.training.Trainer;
import sinew.dataset.Capture;
import sinew.dataset.DataFile;
import sinew.dataset.Segment;
import sinew.evaluation.score.Results;
import sinew.evaluation.work.Progress;
import sinew.evaluation.work.Workers;
import sinew.feature.time.LastSample;
import sinew.feature.time.RootMeanSquare;
import sinew.filter.iir.Envelope;
import sinew.filter.none.NoFilter;
import sinew.learner.rlsc.RfRlsc;
import sinew.learner.rlsc.Ridge;

/** One channel at 100 Hz, windows of 10 samples every 5, a few plug-ins, and segments that are written by hand. */
public final class Bench implements SegmentSource {
    public static final Signal SIGNAL = Signal.of(1, 100);

    public final NearestMean learner = new NearestMean();
    public final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Catalog catalog = new Catalog();
    private final List<Segment> segments = new ArrayList<>();

    public Bench() {
        install(Kind.FILTER, "none", new NoFilter());
        install(Kind.FILTER, "envelope", new Envelope(), "cutoff");
        install(Kind.FEATURES, "last", new LastSample());
        install(Kind.FEATURES, "rms", new RootMeanSquare());
        install(Kind.LEARNER, "nearest", (LearnerFactory) setup -> learner);
        install(Kind.LEARNER, "ridge", new Ridge(), "lambda");
        install(Kind.LEARNER, "rf-rlsc", new RfRlsc(), "gamma", "size");
        install(Kind.CONTROLLER, "gesture", new Gesture(), "vote", "reject");
    }

    void install(Kind kind, String id, Object service, String... keys) {
        OptionalDouble none = OptionalDouble.empty();
        Description description = new Description(
                id,
                Arrays.stream(keys)
                        .map(key -> new Setting(
                                key, key, "", Setting.Type.TEXT, "", Optional.of("1"), none, none, List.of()))
                        .toList());
        catalog.add(new Plugin(
                kind, id, new BundleRef(1, id, "1.0.0"), new Plugin.Provider(() -> service, () -> description)));
    }

    /** The usual pipeline, with changes such as {@code "learner ridge"}. */
    public static PipelineSpec spec(String... changes) {
        Map<String, String> options = new HashMap<>(Map.of(
                "filter", "none", "window", "100", "features", "last", "learner", "nearest", "controller", "gesture"));
        for (String change : changes) {
            options.put(change.substring(0, change.indexOf(' ')), change.substring(change.indexOf(' ') + 1));
        }
        return PipelineSpec.of(options);
    }

    public Stages bind(PipelineSpec spec) {
        return Stages.bind(spec, SIGNAL, catalog::find, warnings::add);
    }

    /** Adds a segment at {@code subject/session/label/repetition}, with one window for each value. */
    public Bench add(String place, double... values) {
        double[][] frames = new double[5 + 5 * values.length][];
        Arrays.setAll(frames, i -> new double[] {values[Math.max(0, i / 5 - 1)]});
        return add(place, Repetition.labelled(place.split("/", -1)[2], frames, 0, 0, place));
    }

    public Bench add(String place, Repetition repetition) {
        String[] parts = place.split("/", -1);
        DataFile file =
                new DataFile(place, Path.of(place), Map.of(Capture.SUBJECT, parts[0], Capture.SESSION, parts[1]));
        segments.add(new Segment(file, parts[3], 0, repetition));
        return this;
    }

    /** Adds repetitions 1 and 2 of the labels a and b, each with one window. */
    public Bench day(String place, double a1, double b1, double a2, double b2) {
        return add(place + "/a/1", a1)
                .add(place + "/b/1", b1)
                .add(place + "/a/2", a2)
                .add(place + "/b/2", b2);
    }

    public Results evaluate(Protocol protocol, String... changes) throws InterruptedException {
        boolean controlled = Arrays.stream(changes).anyMatch(change -> change.startsWith("controller"));
        try (Workers workers = new Workers(3, Progress.SILENT);
                Trainer trainer = new Trainer(bind(spec(changes)))) {
            return new Evaluation(protocol, new Scorer(trainer, controlled), workers).of(this);
        }
    }

    @Override
    public Signal signal() {
        return SIGNAL;
    }

    @Override
    public List<String> subjects() {
        return segments.stream().map(Segment::subject).distinct().toList();
    }

    @Override
    public List<String> sessions(String subject) {
        return segments.stream()
                .filter(segment -> segment.subject().equals(subject))
                .map(Segment::session)
                .distinct()
                .toList();
    }

    @Override
    public List<Segment> segments(String subject, String session, double leadInSeconds) {
        return segments.stream()
                .filter(segment ->
                        segment.subject().equals(subject) && segment.session().equals(session))
                .toList();
    }

    @Override
    public List<String> files() {
        return segments.stream().map(segment -> segment.file().name()).toList();
    }
}
