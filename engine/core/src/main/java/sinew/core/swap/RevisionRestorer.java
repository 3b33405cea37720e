package sinew.core.swap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.control.Cause;
import sinew.core.loop.Hold;
import sinew.core.plugin.BundleRef;
import sinew.core.store.SavedModel;

/** Returns to earlier revisions, and to the jars that they ran on. */
record RevisionRestorer(
        Swapper swapper, Bindings bindings, PipelineSlot pipeline, History history, KeptJars jars, Bundles bundles) {
    /** Takes back the last change or, while a stage is broken or away, returns to the last pipeline that worked. */
    Revision undo() throws IOException, InterruptedException {
        Revision latest = history.present();
        Optional<Cause> outage = pipeline.outage().map(Hold::cause);
        if (outage.isPresent()) {
            Revision listed = outage.get() == Cause.FAULT ? lastWithOtherStages(latest) : latest;
            Revision good = recall(listed.number()).orElse(listed);
            Configuration mended =
                    latest.configuration().withPipeline(good.configuration().pipeline());
            Optional<Revision> exact = Optional.of(good)
                    .filter(revision -> revision.configuration().decidesLike(mended));
            return restore("undo: back to the pipeline of " + good.number(), good, mended, exact, good.undoTo());
        }
        Revision target = recall(latest.undoTo()).orElseThrow(() -> new BadInputException("there is nothing to undo"));
        return restore(
                "undo: back to " + target.number(),
                target,
                target.configuration(),
                Optional.of(target),
                target.undoTo());
    }

    /** A revision, whole. One from before this start takes today's device and outputs, where its signal allows. */
    private Optional<Revision> recall(int number) throws IOException {
        boolean inherited = history.inherited(number);
        Optional<Revision> found = history.find(number);
        if (found.isPresent() && !inherited) return found;
        Optional<Revision> stored = history.stored(number);
        return (inherited ? stored.map(this::onPresentPorts) : stored).or(() -> found);
    }

    private Revision onPresentPorts(Revision revision) {
        Configuration present = history.configuration();
        Configuration earlier = revision.configuration().withOutputs(present.outputs());
        boolean fits = SavedModel.compatible(earlier.signal(), present.signal())
                || earlier.calibration().isEmpty();
        return revision.withConfiguration(fits ? earlier.withDevice(present.device(), present.signal()) : earlier);
    }

    /** Calibrations made since are kept: it was a stage that failed, not the wearer. */
    private Revision lastWithOtherStages(Revision faulty) {
        Optional<Revision> earlier = history.find(faulty.undoTo());
        while (earlier.isPresent()
                && earlier.get()
                        .configuration()
                        .pipeline()
                        .equals(faulty.configuration().pipeline())
                && earlier.get().jars().containsAll(bindings.pipelineJarsAmong(faulty.jars()))) {
            earlier = history.find(earlier.get().undoTo());
        }
        return earlier.orElse(faulty);
    }

    Revision revert(int number) throws IOException, InterruptedException {
        List<Revision> all = history.all();
        Revision target = recall(number)
                .orElseThrow(() -> new BadInputException("there is no change " + number + "; the history runs from "
                        + all.get(0).number() + " to " + all.get(all.size() - 1).number()));
        return restore(
                "revert " + number,
                target,
                target.configuration(),
                Optional.of(target),
                all.get(all.size() - 1).number());
    }

    private Revision restore(
            String description, Revision from, Configuration wanted, Optional<Revision> model, int undoTo)
            throws IOException, InterruptedException {
        Configuration present = history.configuration();
        List<BundleRef> added = new ArrayList<>();
        Revision revision;
        try {
            Change change = Change.of(description, any -> wanted)
                    .onto(jars.restore(from.jars(), added))
                    .undoneTo(undoTo);
            if (!wanted.device().equals(present.device())) change = change.withDevice(any -> wanted.device());
            boolean onlyOutputs =
                    wanted.decidesLike(present) && !wanted.outputs().equals(present.outputs());
            if (!onlyOutputs) change = change.loading(any -> model.flatMap(Revision::fit));
            revision = swapper.apply(change);
        } catch (IOException | InterruptedException | RuntimeException e) {
            added.forEach(bundles::remove);
            throw e;
        }
        for (BundleRef back : added) {
            bundles.named(back.symbolicName()).stream()
                    .filter(other -> other.id() != back.id())
                    .forEach(bundles::remove);
        }
        return revision;
    }
}
