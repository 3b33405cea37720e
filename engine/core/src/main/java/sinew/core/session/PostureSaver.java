package sinew.core.session;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Posture;
import sinew.core.control.Step;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.LoopView;
import sinew.core.loop.StepListener;
import sinew.core.plugin.PluginFailure;

/** Tells the listeners of the hold, the grip and the joints, soon after they change and seldom enough to spare a disk. */
final class PostureSaver implements StepListener {
    private static final long AT_REST_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long IN_MOTION_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final ControlLoop loop;
    private final List<SessionListener> listeners;
    private final LongSupplier clock;
    private final Consumer<String> warnings;

    private @Nullable Posture told;
    private @Nullable Posture seen;
    private boolean failed;
    private long toldAt;

    PostureSaver(ControlLoop loop, List<SessionListener> listeners, LongSupplier clock, Consumer<String> warnings) {
        this.loop = loop;
        this.listeners = listeners;
        this.clock = clock;
        this.warnings = warnings;
    }

    @Override
    public void accept(Step step) {}

    @Override
    public synchronized void idle() {
        Posture now = posture();
        boolean urgent =
                told == null || told.held() != now.held() || !told.grip().equals(now.grip());
        long interval = now.equals(seen) && !failed ? AT_REST_NANOS : IN_MOTION_NANOS;
        seen = now;
        if (urgent || clock.getAsLong() - toldAt >= interval) save();
    }

    @Override
    public void finish() {
        save();
    }

    /** It is stored when this returns, or the user has been warned. */
    synchronized void save() {
        Posture now = posture();
        if (now.equals(told) && !failed) return;
        told = now;
        toldAt = clock.getAsLong();
        failed = false;
        for (SessionListener listener : listeners) {
            try {
                listener.postured(now);
            } catch (IOException | RuntimeException e) {
                failed = true;
                warnings.accept("a hold and the grip would not outlive a restart: " + PluginFailure.describe(e));
            }
        }
    }

    private Posture posture() {
        LoopView view = loop.view();
        Map<String, Double> positions = new LinkedHashMap<>(view.joints().byId());
        positions.putAll(view.parked());
        return new Posture(loop.holds().awaitsResume(), positions, view.grip());
    }
}
