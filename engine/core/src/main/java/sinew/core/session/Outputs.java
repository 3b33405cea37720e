package sinew.core.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import sinew.api.Pose;
import sinew.core.configuration.Change;
import sinew.core.plugin.Kind;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.PluginFinder;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;

/** The outputs in use. */
final class Outputs {
    private final Engine engine;
    private final Bindings bindings;
    private final Consumer<Pose> readBack;
    private final List<OutputSlot> slots = new CopyOnWriteArrayList<>();
    private final Set<Spec> everOpened = new HashSet<>();

    Outputs(Engine engine, Bindings bindings, Consumer<Pose> readBack) {
        this.engine = engine;
        this.bindings = bindings;
        this.readBack = readBack;
    }

    /**
     * Opens those of the wanted outputs that are new, and moves those that the change displaces. Whether or not it
     * succeeds, {@link #keepOnly} must follow.
     */
    void open(List<Spec> wanted, Change change) throws InterruptedException {
        PluginFinder finder = bindings.finderFor(change);
        List<Spec> added = new ArrayList<>(wanted);
        slots.forEach(slot -> added.remove(slot.spec()));
        // Every spec is checked before any file is opened.
        List<Stage> stages =
                added.stream().map(spec -> Stage.of(finder, Kind.OUTPUT, spec)).toList();
        for (int i = 0; i < added.size(); i++) {
            OutputSlot slot = new OutputSlot(added.get(i), engine, readBack);
            slot.open(stages.get(i), everOpened.contains(slot.spec()));
            everOpened.add(slot.spec());
            slots.add(slot);
        }
        for (OutputSlot slot : slots) {
            if (wanted.contains(slot.spec()) && displaced(slot, change)) {
                Stage successor = Stage.of(finder, Kind.OUTPUT, slot.spec());
                slot.stop("it is being replaced");
                slot.open(successor, true);
            }
        }
    }

    private static boolean displaced(OutputSlot slot, Change change) {
        return slot.plugin().map(Plugin::bundle).stream()
                .anyMatch(own -> change.bundles().stream()
                        .anyMatch(next -> next.symbolicName().equals(own.symbolicName()) && next.id() != own.id()));
    }

    /** Flushes and closes every other output. */
    void keepOnly(List<Spec> wanted) {
        for (OutputSlot slot : List.copyOf(slots)) {
            if (wanted.contains(slot.spec())) continue;
            slots.remove(slot);
            slot.stop("it was dropped");
        }
        bindings.retain(Kind.OUTPUT, wanted.stream().map(Spec::id).toList());
    }

    /** Makes the open outputs' bundles the ones that they stay with. */
    void bind() {
        slots.forEach(slot -> slot.plugin().ifPresent(bindings::bind));
    }

    void stopWithdrawn() {
        slots.forEach(OutputSlot::stopIfWithdrawn);
    }

    boolean anyClosed() {
        return slots.stream().anyMatch(slot -> slot.plugin().isEmpty());
    }

    /** Tries to open again every output that is closed. */
    void recover(PluginFinder finder) throws InterruptedException {
        for (OutputSlot slot : slots) {
            try {
                if (slot.plugin().isEmpty()) slot.open(Stage.of(finder, Kind.OUTPUT, slot.spec()), true);
            } catch (RuntimeException e) {
                slot.stop(PluginFailure.describe(e));
            }
        }
        bind();
    }

    List<Status.OutputStatus> status() {
        return slots.stream().map(OutputSlot::status).toList();
    }
}
