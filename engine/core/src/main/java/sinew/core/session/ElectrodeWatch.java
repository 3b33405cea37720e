package sinew.core.session;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.core.configuration.Installation;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Step;
import sinew.core.electrodes.ElectrodeFaults;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.core.loop.ControlLoop;
import sinew.core.loop.StepListener;
import sinew.core.signal.Finite;
import sinew.core.signal.Ring;
import sinew.core.status.Status;

/** Judges the electrodes after each step. It holds the hand for a fault, and says which refit is due, but makes none. */
final class ElectrodeWatch implements StepListener, SessionListener {
    /** The selected channels, counted from 0, to leave out, and why. */
    record Refit(Set<Integer> silenced, String description) {}

    private record Watch(Ring ring, int[] channels, ElectrodeMonitor monitor, double[] frame) {}

    private record Finding(ElectrodeFaults faults, int[] channels) {}

    private final ControlLoop loop;
    private final Runnable onRefitDue;
    private final Consumer<String> warnings;
    private volatile @Nullable Installation installed;
    private volatile @Nullable Watch watch;
    private volatile Finding finding = new Finding(ElectrodeFaults.HEALTHY, new int[0]);
    private volatile @Nullable Refit due;
    private @Nullable Installation judged;
    private long position;
    private boolean lastFrameUsable = true;

    ElectrodeWatch(ControlLoop loop, Runnable onRefitDue, Consumer<String> warnings) {
        this.loop = loop;
        this.onRefitDue = onRefitDue;
        this.warnings = warnings;
    }

    @Override
    public void installed(Installation installation) {
        installed = installation;
    }

    @Override
    public void accept(Step step) {
        Installation present = installed;
        if (present == null) return;
        boolean changed = !present.equals(judged);
        Watch current = watch;
        if (current == null || changed) current = watchFor(present);
        for (position = Math.max(position, current.ring().tail());
                position < step.decision().sample();
                position++) {
            if (current.ring().read(position, current.channels(), current.frame()) && usable(current)) {
                changed |= current.monitor().accept(current.frame());
            }
        }
        judged = present;
        if (changed) judge(current, present);
    }

    /** The hold that a bad sample causes is over too soon for anybody to read its reason in the status. */
    private boolean usable(Watch current) {
        boolean usable = Finite.samples(current.frame());
        if (!usable && lastFrameUsable) {
            int at = 0;
            while (Finite.sample(current.frame()[at])) at++;
            warnings.accept("channel " + (current.channels()[at] + 1) + " gave " + Finite.describe(current.frame()[at])
                    + "; the hand holds while one is in the window");
        }
        lastFrameUsable = usable;
        return usable;
    }

    /** The monitor's memory lasts through swaps, and ends with the signal. */
    private Watch watchFor(Installation present) {
        int[] channels = present.configuration().device().channelsIn(present.ring());
        Watch current = watch;
        if (current != null && current.ring() == present.ring() && Arrays.equals(current.channels(), channels))
            return current;
        Watch fresh = new Watch(
                present.ring(),
                channels,
                new ElectrodeMonitor(present.configuration().signal()),
                new double[channels.length]);
        watch = fresh;
        return fresh;
    }

    private synchronized void judge(Watch current, Installation present) {
        ElectrodeFaults faults = ElectrodeFaults.on(
                current.monitor().faults(),
                current.channels().length,
                present.configuration().calibration().sessions());
        String description =
                faults.faults().isEmpty() ? "every electrode works again" : faults.describe(current.channels());
        boolean news = !faults.faults().equals(finding.faults().faults());
        finding = new Finding(faults, current.channels());
        Set<Integer> wanted = faults.silenced(present.silenced());
        // Decisions on a channel that has just failed cannot be trusted; those without a mended one can.
        loop.holds()
                .forElectrodes(
                        present.silenced().containsAll(wanted)
                                ? faults.tooFew()
                                : Optional.of("refitting, since " + description));
        due = wanted.equals(present.silenced()) ? null : new Refit(wanted, description);
        if (due != null) onRefitDue.run();
        if (news) warnings.accept(description);
    }

    Optional<Refit> due() {
        return Optional.ofNullable(due);
    }

    /** A file or the simulated arm waits for the refit, so that it falls at the same sample in every run. */
    @Override
    public boolean reacting() {
        return due != null;
    }

    synchronized void refitted(Refit refit, Optional<String> failure) {
        if (!refit.equals(due)) return;
        loop.holds()
                .forElectrodes(
                        failure.map(reason -> "the model cannot be refitted for the faulty electrodes: " + reason));
        due = null;
        loop.log().wakeProducer();
    }

    List<Status.BadChannel> badChannels() {
        Finding latest = finding;
        return latest.faults().faults().entrySet().stream()
                .map(fault -> new Status.BadChannel(
                        latest.channels()[fault.getKey()] + 1, fault.getValue().toString()))
                .toList();
    }

    /** Read while the monitor works, which is good enough for a display. */
    double[] quality(int selected) {
        Watch current = watch;
        double[] quality = new double[current == null ? selected : current.channels().length];
        Arrays.setAll(
                quality, channel -> current == null ? 1 : current.monitor().quality(channel));
        return quality;
    }
}
