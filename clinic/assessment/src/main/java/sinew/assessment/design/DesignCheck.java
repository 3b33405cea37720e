package sinew.assessment.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.assessment.control.ControlRange;
import sinew.assessment.design.ProtocolStep.Calibrate;
import sinew.assessment.protocol.Procedure;
import sinew.assessment.protocol.RoundSettings;
import sinew.assessment.round.SessionAssessments;
import sinew.core.configuration.Configuration;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Catalog;
import sinew.core.training.CalibrationView;
import sinew.core.training.Trainer;

/**
 * Finds what would stop a protocol half way. It makes each condition's stages for the signal, and goes through the steps
 * with the labels that will have been calibrated by then. Nothing is fitted or changed.
 */
public final class DesignCheck {
    /** A condition's stages, and the labels of a model that needs no calibration. */
    private record Built(Stages stages, Optional<List<String>> pretrained) {}

    private record Case(ProtocolStep step, Condition condition, List<String> labels) {}

    private final Configuration present;
    private final Catalog catalog;
    private final Mistakes mistakes;
    private final Map<Condition, Built> built = new HashMap<>();
    private final Set<Case> checked = new HashSet<>();

    private DesignCheck(Design design, Configuration present, Catalog catalog) {
        this.present = present;
        this.catalog = catalog;
        mistakes = new Mistakes(design.source());
        for (Condition condition : design.conditions()) {
            mistakes.attempt(condition.line(), under(condition), () -> build(condition))
                    .ifPresent(stages -> built.put(condition, stages));
        }
    }

    /** Refuses the protocol if any of these sequences of its steps cannot be taken from the present calibration. */
    public static void require(Design design, List<List<Scheduled>> sequences, Configuration present, Catalog catalog) {
        DesignCheck check = new DesignCheck(design, present, catalog);
        sequences.forEach(check::walk);
        check.mistakes.refuseIfAny();
    }

    private static String under(Condition condition) {
        return "under " + condition.name() + ", ";
    }

    private Built build(Condition condition) {
        Stages stages =
                Stages.bind(condition.pipeline(present, catalog).pinned(), present.signal(), catalog::find, note -> {});
        stages.newFrontEnd();
        try (Trainer trainer = new Trainer(stages)) {
            stages.newController(
                    new CalibrationView(stages, List.of(), trainer.regresses(), present.adjustments(), List.of()));
            return new Built(
                    stages,
                    trainer.canFit(List.of())
                            ? Optional.of(trainer.fit(List.of()).labels())
                            : Optional.empty());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void walk(List<Scheduled> sequence) {
        List<String> labels = present.calibration().labels();
        for (Scheduled scheduled : sequence) {
            Condition condition = scheduled.condition();
            Built stages = built.get(condition);
            Case next = new Case(scheduled.step(), condition, labels);
            if (stages != null && checked.add(next)) {
                mistakes.attempt(scheduled.line(), under(condition), () -> check(next, stages));
            }
            // An optional calibration may be declined, so no later step can count on it.
            if (scheduled.step() instanceof Calibrate calibrate && calibrate.mode() != Calibrate.Mode.OPTIONAL) {
                List<String> kept = calibrate.mode() == Calibrate.Mode.AFRESH ? List.of() : labels;
                labels = Stream.concat(kept.stream(), calibrate.labelsUnder(condition).stream())
                        .distinct()
                        .toList();
            }
        }
    }

    private Case check(Case which, Built with) {
        if (which.step() instanceof Calibrate calibrate) {
            check(calibrate, which.condition(), with.stages());
        } else if (which.step().usesPipeline()) {
            List<String> labels = with.pretrained().orElse(which.labels());
            if (labels.size() < 2) {
                throw new BadInputException("the hand cannot be used yet: calibrate two gestures or more before this");
            }
            if (which.step() instanceof ProtocolStep.Test test) check(test, with.stages(), labels);
        }
        return which;
    }

    private static void check(Calibrate calibrate, Condition condition, Stages stages) {
        if (calibrate.labelsUnder(condition).isEmpty()) {
            throw new BadInputException("calibrate needs labels, here or in the condition");
        }
        double window = stages.spec().windowMillis() / 1000;
        if (calibrate.seconds() < window) {
            throw new BadInputException("seconds must be at least the window of " + Numbers.plain(window) + " s");
        }
    }

    private void check(ProtocolStep.Test test, Stages stages, List<String> labels) {
        Procedure procedure = SessionAssessments.test(test.id());
        ControlRange control = ControlRange.of(stages, labels, present.adjustments());
        procedure
                .plan(new RoundSettings(procedure.protocol().description(), test.settings(), 1), control)
                .next(control.limb().neutral());
    }
}
