package sinew.patient.session;

import java.util.List;
import java.util.Optional;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.training.CalibrationView;
import sinew.core.training.SavedFit;
import sinew.core.training.Trainer;
import sinew.patient.bundles.BundleSets;

/** Whether a stored model serves other settings or jars, and the model for them if it does not. */
public final class Refits {
    private Refits() {}

    /** True if these stages, from the jars that they have now, would learn what that revision's did. */
    static boolean stillHolds(Revision revision, Stages stages, BundleSets sets) {
        Configuration fitted = revision.configuration();
        List<Plugin> learning = stages.plugins().stream()
                .filter(plugin -> plugin.kind() != Kind.CONTROLLER)
                .toList();
        return fitted.pipeline().learnsLike(stages.spec())
                && fitted.signal().layout().equals(stages.signal().layout())
                && revision.jars().containsAll(sets.jarsOf(learning));
    }

    /** The model of the revision's calibration under these stages. Stages that cannot work with it are refused. */
    public static Optional<SavedFit> under(Stages stages, Revision revision, BundleSets sets)
            throws InterruptedException {
        Configuration configuration = revision.configuration();
        List<List<Repetition>> sessions = configuration.calibration().sessions();
        try (Trainer trainer = new Trainer(stages)) {
            stages.newController(
                    new CalibrationView(stages, List.of(), trainer.regresses(), configuration.adjustments(), sessions));
            if (!Trainer.canLearn(sessions)) return Optional.empty();
            if (stillHolds(revision, stages, sets)) return revision.fit();
            return SavedFit.of(trainer.follow(sessions, Optional.empty()));
        }
    }
}
