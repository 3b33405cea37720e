package sinew.core.swap;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import sinew.api.controller.Controller;
import sinew.api.learner.AdaptiveModel;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Change.Learning;
import sinew.core.configuration.Configuration;
import sinew.core.control.Decider;
import sinew.core.control.Pipeline;
import sinew.core.loop.ControlLoop;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Stage;
import sinew.core.signal.Ring;
import sinew.core.thread.Scheduler;
import sinew.core.training.CalibrationChecks;
import sinew.core.training.CalibrationView;
import sinew.core.training.Fit;
import sinew.core.training.MemoryCheck;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;

/** Prepares a pipeline off the loop: fits it, tries it, and warms it on the ring's recent past. */
record Builder(ControlLoop loop, Scheduler scheduler, Duration fitLimit, Consumer<String> warnings) {
    private static final Duration DRY_RUN_LIMIT = Duration.ofSeconds(5);

    /**
     * What to build.
     *
     * @param previous the build in force, whose work is used again where it can be
     * @param saved a model to load instead of fitting
     * @param controls false for a learner that only watches, which no controller need accept
     */
    record Order(
            Stages stages,
            Configuration configuration,
            Ring ring,
            Optional<Build> previous,
            Learning learning,
            Optional<SavedFit> saved,
            boolean controls) {

        int[] channels() {
            return configuration.device().channelsIn(ring);
        }
    }

    Build build(Order order) throws InterruptedException {
        Stages stages = order.stages();
        Optional<Build> alike =
                order.previous().filter(build -> build.trainer().stages().learnsLike(stages));
        Trainer trainer = alike.isPresent() ? alike.get().trainer() : limited(stages, () -> new Trainer(stages));
        Optional<AdaptationThread> adaptation = Optional.empty();
        try {
            // A controller that cannot work with this learner says so before a long fit.
            limited(stages, () -> controller(order, trainer, List.of()));
            Optional<Fit> fit =
                    limited(limitFor(trainer), stages, () -> fit(order, trainer, alike.flatMap(Build::fit)));
            if (fit.isEmpty() && alike.isEmpty()) limited(stages, () -> MemoryCheck.run(stages));
            Optional<SavedFit> saved = limited(stages, () -> fit.flatMap(SavedFit::of));
            Pipeline dryRun = limited(stages, () -> assemble(order, trainer, fit, Runnable::run, 0));
            scheduler.within(DRY_RUN_LIMIT, dryRun::running, () -> DryRun.run(dryRun, order));
            if (order.configuration().adapting() && fit.isPresent() && fit.get().model() instanceof AdaptiveModel) {
                adaptation = Optional.of(
                        new AdaptationThread(scheduler, stages.learner().toString()));
            }
            return warmed(
                    order, trainer, fit, adaptation, saved, dryRun.frontEnd().settlingFrames());
        } catch (InterruptedException | RuntimeException e) {
            adaptation.ifPresent(AdaptationThread::close);
            if (alike.isEmpty()) close(trainer);
            throw e;
        }
    }

    private Optional<Fit> fit(Order order, Trainer trainer, Optional<Fit> inForce) throws InterruptedException {
        List<List<Repetition>> sessions = order.configuration().calibration().sessions();
        if (!trainer.canFit(sessions)) {
            CalibrationChecks.checkRepetitions(
                    order.stages(), order.configuration().calibration().repetitions());
            return Optional.empty();
        }
        Fit fit = order.saved().isPresent() && order.stages().silenced().isEmpty()
                ? trainer.load(order.saved().get(), sessions)
                : trainer.follow(sessions, order.learning() == Learning.AFRESH ? Optional.empty() : inForce);
        return Optional.of(order.learning() == Learning.NEW_SESSION ? fit.newSession() : fit);
    }

    private Build warmed(
            Order order,
            Trainer trainer,
            Optional<Fit> fit,
            Optional<AdaptationThread> adaptation,
            Optional<SavedFit> saved,
            int settling)
            throws InterruptedException {
        Ring ring = order.ring();
        int[] channels = order.channels();
        long first =
                Math.max(ring.tail(), present(ring) - settling - order.stages().window());
        Executor executor = adaptation.isPresent() ? adaptation.get() : Runnable::run;
        Pipeline pipeline = limited(
                order.stages(),
                () -> assemble(order, trainer, fit, executor, first).screening());
        return scheduler.within(DRY_RUN_LIMIT, pipeline::running, () -> {
            // The second pass takes what came during the first, and leaves the loop next to nothing to catch up on.
            for (int pass = 0; pass < 2; pass++) pipeline.feed(ring, channels, present(ring));
            return new Build(pipeline, trainer, adaptation, saved, first);
        });
    }

    /** How far a pipeline may be warmed. The ring of a device that has not started yet has nothing to give. */
    private long present(Ring ring) {
        return Math.min(loop.view().decided(), ring.head());
    }

    private static Pipeline assemble(Order order, Trainer trainer, Optional<Fit> fit, Executor executor, long first) {
        Stages stages = order.stages();
        Optional<Decider> decider = fit.map(fitted -> order.configuration().adapting()
                ? Decider.adapting(stages, fitted, executor)
                : Decider.frozen(stages, fitted));
        Controller controller = controller(order, trainer, fit.map(Fit::labels).orElse(List.of()));
        return new Pipeline(stages, order.configuration().adjustments(), decider, controller, first);
    }

    private static Controller controller(Order order, Trainer trainer, List<String> labels) {
        if (!order.controls()) return (prediction, window, prosthesis) -> {};
        Configuration configuration = order.configuration();
        return order.stages()
                .newController(new CalibrationView(
                        order.stages(),
                        labels,
                        trainer.regresses(),
                        configuration.adjustments(),
                        configuration.calibration().sessions()));
    }

    /** Gives back what a build holds, except a trainer that its successor has taken over. */
    void retire(Build build, Optional<Build> successor) {
        build.adaptation().ifPresent(AdaptationThread::close);
        if (successor.filter(next -> next.trainer() == build.trainer()).isEmpty()) close(build.trainer());
    }

    /** The build's model as it is now, if its learner can save one. */
    Optional<SavedFit> snapshot(Build build) throws InterruptedException {
        if (!build.adapts()) return build.saved();
        return limited(build.pipeline().stages(), () -> build.fit().flatMap(SavedFit::of));
    }

    /** A learner whose bundle has stopped may well fail to close, which is no news. */
    private void close(Trainer trainer) {
        Stage learner = trainer.stages().learner();
        scheduler.close(learner.toString(), trainer, problem -> {
            if (!learner.plugin().withdrawn()) warnings.accept(problem);
        });
    }

    /** A learner may ask for longer, unless the user has set a limit. */
    private Duration limitFor(Trainer trainer) {
        return trainer.fitLimit()
                .filter(asked -> fitLimit.equals(Swaps.USUAL_FIT_LIMIT))
                .orElse(fitLimit);
    }

    private <T> T limited(Stages stages, Callable<T> work) throws InterruptedException {
        return limited(fitLimit, stages, work);
    }

    private <T> T limited(Duration limit, Stages stages, Callable<T> work) throws InterruptedException {
        return scheduler.within(limit, () -> "fitting " + stages.learner() + " on " + stages.featureIds(), work);
    }
}
