package sinew.api.learner;

import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.BadInputException;
import sinew.api.PlainData;

/**
 * Makes models from examples, off the loop. Only {@link #fit} has to be written.
 *
 * <p>The same settings and examples must give the same model, so randomness comes from a {@code seed} setting. Long work
 * stops when its thread is interrupted. Several threads may fit at once.
 */
@ConsumerType
public interface Learner extends AutoCloseable {
    /**
     * Learns from at least two classes, or from continuous targets if this learner {@link #regresses}.
     *
     * @throws BadInputException if nothing can be learnt from these examples
     */
    Model fit(Examples examples) throws InterruptedException;

    /**
     * Learns a later session from its examples alone, leaving {@code model} as it is: a rank-one update, a new class, or
     * a transfer. The examples' outputs are the model's, in order, followed by any new ones; a class may have no rows.
     *
     * @param model one that this learner made or loaded
     * @return empty if there is no such update, and Sinew then fits on everything
     */
    default Optional<Model> update(Model model, Examples examples) throws InterruptedException {
        return Optional.empty();
    }

    /** Rebuilds a model from what {@link Model#save} gave, in this or an earlier version of the plug-in. */
    default Model load(PlainData data) {
        throw new BadInputException("this learner does not load saved models");
    }

    /** The scaling that the features get unless the user chooses another. */
    default Scaling scaling() {
        return Scaling.NONE;
    }

    /** True if scores are degrees of activation, which proportional controllers need, and targets may be continuous. */
    default boolean regresses() {
        return false;
    }

    /**
     * True to learn whole gestures. Sinew then finds the contraction inside each cue, leaves out the wait before it, and
     * marks each row with its {@link Phase}. Every class that has rows has some of a hold.
     */
    default boolean learnsPhases() {
        return false;
    }

    /**
     * The model, if it is ready as it is. It is then in control with no calibration, its features are not scaled, and
     * Sinew calls neither {@link #fit} nor {@link #update}.
     */
    default Optional<Pretrained> pretrained() {
        return Optional.empty();
    }

    /** How long a fit may take in a live session, if it can need more than usual. A limit that the user set comes first. */
    default Optional<Duration> fitLimit() {
        return Optional.empty();
    }

    /** Frees what the learner holds outside the heap. Its models are not used afterwards. */
    @Override
    default void close() {}
}
