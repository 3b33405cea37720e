package sinew.learner.adaptive;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import sinew.api.Motion;
import sinew.api.PlainData;
import sinew.api.Setup;
import sinew.api.learner.Examples;
import sinew.api.learner.Learner;
import sinew.api.learner.Model;
import sinew.learner.adaptive.LabelledDay.Gesture;
import sinew.learner.common.Training;

/** Learns holds, onsets and idle movement from labelled sessions, however the band was put on in each. */
record PhasesLearner(Setup setup, WindowTiming pace) implements Learner {
    /** Two classes are alike if their squared distance is less than this beyond what chance gives. */
    private static final double ALIKE = 4;

    @Override
    public boolean learnsPhases() {
        return true;
    }

    @Override
    public Model fit(Examples examples) throws InterruptedException {
        Training.requireClasses("phases", examples);
        LongTermMemory empty = LongTermMemory.empty(Tuning.PHASES, setup.signal(), examples);
        return learn(empty, Transients.NONE, Placement.AS_CALIBRATED, examples);
    }

    @Override
    public Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        PhasesModel earlier = (PhasesModel) model;
        Training.requireClasses("phases", examples);
        Training.requireSequel(earlier.memory().reduction().features(), earlier.outputs(), examples);
        PhaseDensities densities = earlier.densities();
        return Optional.of(learn(
                MemoryUpdate.after(densities.session()),
                densities.transients(),
                earlier.search().present(),
                examples));
    }

    private Model learn(LongTermMemory memory, Transients transients, Placement placement, Examples examples)
            throws InterruptedException {
        PhasesModel model = null;
        for (List<Integer> rows : LabelledDay.sessions(examples)) {
            Training.stopIfInterrupted();
            model = model == null
                    ? afterDay(memory, transients, placement, examples, rows)
                    : afterDay(
                            model.memory(),
                            model.densities().transients(),
                            model.search().present(),
                            examples,
                            rows);
        }
        return Objects.requireNonNull(model);
    }

    private PhasesModel afterDay(
            LongTermMemory memory, Transients transients, Placement last, Examples examples, List<Integer> rows) {
        Placement placement = last;
        if (memory.classes() > 0) {
            Subspace space = new Subspace(memory);
            Placement correction = new PlacementSearch(last, last)
                    .correction(space, day(memory, last, examples, rows).contractions(space));
            placement = last.then(correction, memory.band().electrodes());
        }
        LabelledDay day = day(memory, placement, examples, rows);
        SessionEvidence session = day.after(memory);
        List<String> labels = examples.outputs();
        int rest = IntStream.range(0, labels.size())
                .filter(output -> labels.get(output).equalsIgnoreCase(Motion.REST))
                .findFirst()
                .orElse(-1);
        warnOfAlike(day.gestures(), session.space(), labels, rest);
        return PhasesModel.of(
                pace, labels.size(), PhaseDensities.of(session, transients.with(day, session, pace), rest), placement);
    }

    private static LabelledDay day(LongTermMemory memory, Placement placement, Examples examples, List<Integer> rows) {
        return LabelledDay.of(
                examples,
                rows,
                features -> memory.reduction().apply(memory.band().rearrange(features, placement)));
    }

    private void warnOfAlike(List<Gesture> gestures, Subspace space, List<String> labels, int rest) {
        for (int i = 0; i < gestures.size(); i++) {
            for (Gesture earlier : gestures.subList(0, i)) {
                Gesture later = gestures.get(i);
                if (!alike(earlier, later, space)) continue;
                String first = labels.get(earlier.output());
                String second = labels.get(later.output());
                setup.warn(
                        earlier.output() == rest || later.output() == rest
                                ? "'" + (later.output() == rest ? first : second)
                                        + "' has no contraction that sets it apart from rest: forget it, and record it again more firmly"
                                : "'" + first + "' and '" + second
                                        + "' cannot be told apart: forget one of them, and record it in a way that differs more, or do without it");
            }
        }
    }

    private boolean alike(Gesture a, Gesture b, Subspace space) {
        double chance = space.axes() * pace.window() / pace.step() * (1.0 / a.windows() + 1.0 / b.windows());
        return Algebra.squaredDistance(space.place(a.mean()), space.place(b.mean())) < chance + ALIKE;
    }

    @Override
    public Model load(PlainData data) {
        return new ModelReader(data).phases(pace);
    }
}
