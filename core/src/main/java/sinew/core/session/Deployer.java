package sinew.core.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.loop.Cause;
import sinew.core.loop.LoopState;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.Spec;
import sinew.core.store.SavedModel;

/** The changes that move stages from one jar to another: {@code deploy}, {@code undo} and {@code revert}. */
record Deployer(Swapper swapper, Services services) {
    /** Installs a jar beside the old version, switches over, and removes the old. Identical bytes give nothing. */
    Optional<Revision> deploy(Path file) throws IOException, InterruptedException {
        JarRef jar = JarStore.identify(file);
        Bundles bundles = services.bundles();
        if (bundles.isPlatform(jar.symbolicName())) {
            throw new BadInputException(file + " is " + jar.symbolicName() + ", a part of Sinew and not a plug-in");
        }
        Optional<BundleRef> identical = bundles.find(jar);
        List<BundleRef> others = bundles.named(jar.symbolicName()).stream()
                .filter(other -> identical.filter(other::equals).isEmpty())
                .toList();
        identical.ifPresent(bundles::start);
        if (identical.isPresent() && others.isEmpty()) return Optional.empty();

        rememberForUndo(others);
        BundleRef bundle = identical.isPresent()
                ? identical.get()
                : bundles.install(List.of(file)).get(0);
        Revision revision;
        try {
            requireLoadable(bundle);
            revision =
                    swapper.apply(Change.of("deploy " + jar, present -> present).onto(List.of(bundle)));
        } catch (InterruptedException | RuntimeException e) {
            if (identical.isEmpty()) bundles.remove(bundle);
            throw e;
        }
        others.forEach(bundles::remove);
        return Optional.of(revision);
    }

    /** Uninstalls a bundle, unless a stage or the shadow learner comes from it. */
    BundleRef undeploy(BundleRef bundle, Optional<Spec> shadow) {
        boolean shadows = shadow.flatMap(spec -> services.catalog().findIn(bundle, Kind.LEARNER, spec.id()))
                .isPresent();
        if (shadows || swapper.bindings().bundlesInUse().stream().anyMatch(used -> used.id() == bundle.id())) {
            throw new BadInputException(bundle + " is in use");
        }
        services.bundles().remove(bundle);
        return bundle;
    }

    private void rememberForUndo(List<BundleRef> displaced) {
        if (displaced.isEmpty()) return;
        List<JarRef> jars = swapper.jarsInUse(displaced.subList(displaced.size() - 1, displaced.size()));
        swapper.publish(swapper.history()
                .amendLatest(revision -> revision.withJars(Stream.concat(
                                revision.jars().stream(),
                                jars.stream()
                                        .filter(jar -> revision.jars().stream()
                                                .noneMatch(used ->
                                                        used.symbolicName().equals(jar.symbolicName()))))
                        .toList())));
    }

    /** Every plug-in in it must activate, and claim no id that belongs to a bundle of another name. */
    private void requireLoadable(BundleRef bundle) throws InterruptedException {
        services.bundles().requireComponents(bundle);
        Catalog catalog = services.catalog();
        for (Plugin plugin : catalog.all()) {
            if (plugin.bundle().id() != bundle.id()) continue;
            catalog.find(plugin.kind(), plugin.id());
            swapper.engine()
                    .threads()
                    .within(services.fitLimit(), plugin::toString, () -> plugin.service(Object.class));
        }
    }

    /** Takes back the last change or, while a stage is broken or away, returns to the last pipeline that worked. */
    Revision undo() throws IOException, InterruptedException {
        Revision latest = swapper.history().latest().orElseThrow();
        Optional<Cause> outage = swapper.pipeline().outage().map(LoopState.Hold::cause);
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
        boolean inherited = swapper.history().inherited(number);
        Optional<Revision> found = swapper.history().find(number);
        if (found.isPresent() && !inherited) return found;
        for (SessionListener listener : swapper.listeners()) {
            Optional<Revision> stored = listener.recall(number);
            if (stored.isPresent()) return inherited ? stored.map(this::onPresentPorts) : stored;
        }
        return found;
    }

    private Revision onPresentPorts(Revision revision) {
        Configuration present = swapper.configuration();
        Configuration earlier = revision.configuration().withOutputs(present.outputs());
        boolean fits = SavedModel.compatible(earlier.signal(), present.signal())
                || earlier.calibration().isEmpty();
        return revision.withConfiguration(fits ? earlier.withDevice(present.device(), present.signal()) : earlier);
    }

    /** Calibrations made since are kept: it was a stage that failed, not the wearer. */
    private Revision lastWithOtherStages(Revision faulty) {
        Optional<Revision> earlier = swapper.history().find(faulty.undoTo());
        while (earlier.isPresent()
                && earlier.get()
                        .configuration()
                        .pipeline()
                        .equals(faulty.configuration().pipeline())
                && earlier.get().jars().containsAll(swapper.bindings().pipelineJarsAmong(faulty.jars()))) {
            earlier = swapper.history().find(earlier.get().undoTo());
        }
        return earlier.orElse(faulty);
    }

    Revision revert(int number) throws IOException, InterruptedException {
        List<Revision> all = swapper.history().all();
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
        Configuration present = swapper.configuration();
        List<BundleRef> added = new ArrayList<>();
        Revision revision;
        try {
            Change change = Change.of(description, any -> wanted)
                    .onto(new JarKeeper(services).restore(from.jars(), added))
                    .undoneTo(undoTo);
            if (!wanted.device().equals(present.device())) change = change.withDevice(any -> wanted.device());
            boolean onlyOutputs =
                    wanted.decidesLike(present) && !wanted.outputs().equals(present.outputs());
            if (!onlyOutputs) change = change.loading(any -> model.flatMap(Revision::fit));
            revision = swapper.apply(change);
        } catch (IOException | InterruptedException | RuntimeException e) {
            added.forEach(services.bundles()::remove);
            throw e;
        }
        for (BundleRef back : added) {
            services.bundles().named(back.symbolicName()).stream()
                    .filter(other -> other.id() != back.id())
                    .forEach(services.bundles()::remove);
        }
        return revision;
    }
}
