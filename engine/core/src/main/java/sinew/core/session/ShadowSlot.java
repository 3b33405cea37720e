package sinew.core.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.core.configuration.Changes;
import sinew.core.configuration.Revision;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Spec;

/** The shadow learner, if there is one. Whoever changes it holds the session's lock. */
final class ShadowSlot {
    private final Swapper swapper;
    private volatile @Nullable Shadow shadow;

    ShadowSlot(Swapper swapper) {
        this.swapper = swapper;
    }

    Optional<Shadow> shadow() {
        return Optional.ofNullable(shadow);
    }

    /** The present one goes on if the new one is refused. */
    void start(Spec learner) throws InterruptedException {
        Shadow next = new Shadow(learner, swapper);
        next.start();
        shadow().ifPresent(Shadow::stop);
        shadow = next;
    }

    void clear() {
        shadow().ifPresent(Shadow::stop);
        shadow = null;
    }

    /** Keeps it on the same calibration and stages as the learner in control. */
    void refit() throws InterruptedException {
        Shadow present = shadow;
        if (present != null) present.refit();
    }

    Revision promote() throws InterruptedException {
        Spec learner = shadow().orElseThrow(
                        () -> new BadInputException("there is no shadow learner: start one with 'shadow SPEC'"))
                .learner();
        Changes.Use use = Changes.Use.of(PipelineRequest.NONE.with("learner", learner.toString()));
        Services services = swapper.engine().services();
        Revision revision =
                swapper.apply(Changes.use("promote " + learner, use, services.catalog(), services.warnings()));
        clear();
        return revision;
    }
}
