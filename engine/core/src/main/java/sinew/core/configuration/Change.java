package sinew.core.configuration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Kind;
import sinew.core.training.SavedFit;

/**
 * One swap, which takes force whole or not at all. {@link Changes} makes the usual ones.
 *
 * @param description what the history shows
 * @param device the device to open, given the present one. It is opened first, since the rest depends on its signal
 * @param edit the new configuration from the present one. It is applied while no other change is under way
 * @param moved kinds whose ids mean their highest version again
 * @param bundles bundles that take over from others of the same name
 * @param fit a saved model for the new configuration, if there is one
 * @param undoTo where {@code undo} leads afterwards, if not to the present revision
 */
public record Change(
        String description,
        Optional<UnaryOperator<DeviceChoice>> device,
        UnaryOperator<Configuration> edit,
        Set<Kind> moved,
        List<BundleRef> bundles,
        Learning learning,
        Function<Configuration, Optional<SavedFit>> fit,
        OptionalInt undoTo) {

    /** What becomes of the model in use. */
    public enum Learning {
        /** It is built on where it can be. Stages are made anew only if the change concerns them. */
        CONTINUE,
        /** Likewise, but the stages are made anew in any case. */
        REBUILD,
        /** It is built on, and told that the electrodes were put on again. */
        NEW_SESSION,
        /** It is dropped: the new one is loaded or fitted from the calibration. */
        AFRESH
    }

    public static Change of(String description, UnaryOperator<Configuration> edit) {
        return new Change(
                description,
                Optional.empty(),
                edit,
                Set.of(),
                List.of(),
                Learning.CONTINUE,
                any -> Optional.empty(),
                OptionalInt.empty());
    }

    /** A change that leaves the configuration as it is. */
    public static Change same(String description) {
        return of(description, present -> present);
    }

    public Change withDevice(UnaryOperator<DeviceChoice> next) {
        return new Change(description, Optional.of(next), edit, moved, bundles, learning, fit, undoTo);
    }

    /** Shows the new configuration to a check, which refuses the change by throwing. */
    public Change checking(Consumer<Configuration> check) {
        UnaryOperator<Configuration> checked = present -> {
            Configuration next = edit.apply(present);
            check.accept(next);
            return next;
        };
        return new Change(description, device, checked, moved, bundles, learning, fit, undoTo);
    }

    public Change moving(Set<Kind> kinds) {
        return new Change(description, device, edit, Set.copyOf(kinds), bundles, learning, fit, undoTo);
    }

    public Change onto(List<BundleRef> next) {
        return new Change(description, device, edit, moved, List.copyOf(next), learning, fit, undoTo);
    }

    public Change with(Learning next) {
        return new Change(description, device, edit, moved, bundles, next, fit, undoTo);
    }

    /** Loads this model, where it is present, instead of fitting one. */
    public Change loading(Function<Configuration, Optional<SavedFit>> saved) {
        return new Change(description, device, edit, moved, bundles, Learning.AFRESH, saved, undoTo);
    }

    public Change undoneTo(int revision) {
        return new Change(description, device, edit, moved, bundles, learning, fit, OptionalInt.of(revision));
    }
}
