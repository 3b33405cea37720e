package sinew.core.delivery;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import sinew.core.loop.ControlLoop;
import sinew.core.plugin.BundleRef;
import sinew.core.plugin.Kind;
import sinew.core.plugin.MissingPort;
import sinew.core.plugin.Plugin;
import sinew.core.plugin.PluginFailure;
import sinew.core.plugin.PluginFinder;
import sinew.core.plugin.Spec;
import sinew.core.plugin.Stage;
import sinew.core.status.OutputStatus;
import sinew.core.thread.Scheduler;

/** The outputs in use. */
public final class Outputs {
    /**
     * What every output is served with.
     *
     * @param holding true while the session holds, whether or not steps come
     * @param warnings must not block, since a hand's own thread gives them
     */
    public record Surroundings(
            ControlLoop loop,
            BooleanSupplier holding,
            Scheduler scheduler,
            Duration openingLimit,
            Consumer<String> warnings) {}

    private final Surroundings session;
    private final List<OutputSlot> slots = new CopyOnWriteArrayList<>();
    private final Set<Spec> everOpened = new HashSet<>();
    private volatile boolean awaitsPorts;

    public Outputs(Surroundings session) {
        this.session = session;
    }

    /** Says whether a new output whose port is missing is waited for, or refused. */
    public void setAwaitsPorts(boolean awaits) {
        awaitsPorts = awaits;
    }

    /**
     * Opens those of the wanted outputs that are new, and moves those whose bundle has a successor. Whether or not it
     * succeeds, {@link #keepOnly} must follow.
     */
    public void open(List<Spec> wanted, PluginFinder finder, List<BundleRef> successors) throws InterruptedException {
        List<Spec> added = new ArrayList<>(wanted);
        slots.forEach(slot -> added.remove(slot.spec()));
        // Every spec is checked before any file is opened.
        List<Stage> stages =
                added.stream().map(spec -> Stage.of(finder, Kind.OUTPUT, spec)).toList();
        for (int i = 0; i < added.size(); i++) {
            OutputSlot slot = new OutputSlot(added.get(i), session);
            slots.add(slot);
            session.loop().holds().add(slot.link());
            try {
                open(slot, stages.get(i));
            } catch (MissingPort e) {
                if (!awaitsPorts) throw e;
                slot.await(stages.get(i), PluginFailure.describe(e));
            }
        }
        for (OutputSlot slot : slots) {
            if (wanted.contains(slot.spec()) && displaced(slot, successors)) {
                Stage successor = Stage.of(finder, Kind.OUTPUT, slot.spec());
                slot.stop("it is being replaced");
                open(slot, successor);
            }
        }
    }

    private void open(OutputSlot slot, Stage stage) throws InterruptedException {
        slot.open(stage, everOpened.contains(slot.spec()));
        everOpened.add(slot.spec());
    }

    private static boolean displaced(OutputSlot slot, List<BundleRef> successors) {
        return slot.plugin().map(Plugin::bundle).stream()
                .anyMatch(own -> successors.stream()
                        .anyMatch(next -> next.symbolicName().equals(own.symbolicName()) && next.id() != own.id()));
    }

    /** Flushes and closes every other output. */
    public void keepOnly(List<Spec> wanted) {
        for (OutputSlot slot : List.copyOf(slots)) {
            if (wanted.contains(slot.spec())) continue;
            slots.remove(slot);
            session.loop().holds().remove(slot.link());
            slot.stop("it was dropped");
        }
    }

    /** Those of the outputs that are open, or whose port is awaited. */
    public List<Plugin> plugins() {
        return slots.stream()
                .flatMap(slot -> slot.plugin().or(slot::awaitedPlugin).stream())
                .toList();
    }

    public void stopWithdrawn() {
        slots.forEach(OutputSlot::stopIfWithdrawn);
    }

    public void stopBlocked() {
        slots.forEach(OutputSlot::stopIfBlocked);
    }

    public boolean anyClosed() {
        return slots.stream().anyMatch(slot -> slot.plugin().isEmpty());
    }

    /** Tries to open again the outputs that are closed. */
    public void reopen(PluginFinder finder) throws InterruptedException {
        for (OutputSlot slot : slots) {
            try {
                if (slot.dueToReopen()) open(slot, Stage.of(finder, Kind.OUTPUT, slot.spec()));
            } catch (RuntimeException e) {
                slot.stop(PluginFailure.describe(e));
            }
        }
    }

    public List<OutputStatus> status() {
        return slots.stream().map(OutputSlot::status).toList();
    }
}
