package sinew.core.session;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import sinew.core.configuration.Change;
import sinew.core.configuration.Configuration;
import sinew.core.configuration.Installation;
import sinew.core.configuration.SessionListener;
import sinew.core.control.Step;
import sinew.core.electrodes.ElectrodeFaults;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.core.loop.StepListener;
import sinew.core.pipeline.Finite;
import sinew.core.plugin.PluginFailure;
import sinew.core.signal.Ring;
import sinew.core.training.SavedFit;

/** Watches the electrodes after each step, refits without the faulty ones, and takes them back when they recover. */
final class ElectrodeGuard implements StepListener, SessionListener {
    private record Watch(Ring ring, int[] channels, ElectrodeMonitor monitor, double[] frame) {}

    private record Finding(ElectrodeFaults verdict, int[] channels) {}

    private final Swapper swapper;
    private final ChangeLock lock;
    private volatile @Nullable Installation installed;
    private volatile @Nullable Watch watch;
    private volatile Finding finding = new Finding(ElectrodeFaults.HEALTHY, new int[0]);
    private @Nullable Installation judged;
    private long position;
    private boolean lastFrameFinite = true;

    ElectrodeGuard(Swapper swapper, ChangeLock lock) {
        this.swapper = swapper;
        this.lock = lock;
    }

    @Override
    public void installed(Installation installation) {
        installed = installation;
    }

    @Override
    public void accept(Step step) throws InterruptedException {
        Installation present = installed;
        if (present == null) return;
        boolean changed = !present.equals(judged);
        Watch current = watch;
        if (current == null || changed) current = watchFor(present);
        for (position = Math.max(position, current.ring().tail());
                position < step.decision().sample();
                position++) {
            if (current.ring().read(position, current.channels(), current.frame())) {
                changed |= current.monitor().accept(current.frame());
                warnOfNonFinite(current);
            }
        }
        judged = present;
        if (changed) judge(current, present.configuration());
    }

    /** The hold that such a sample causes is over too soon for anybody to read its reason in the status. */
    private void warnOfNonFinite(Watch current) {
        boolean finite = Finite.all(current.frame());
        if (!finite && lastFrameFinite) {
            int at = 0;
            while (Double.isFinite(current.frame()[at])) at++;
            warn("channel " + (current.channels()[at] + 1)
                    + " gave a non-finite sample (NaN); the hand holds while one is in the window");
        }
        lastFrameFinite = finite;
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

    private void judge(Watch current, Configuration configuration) throws InterruptedException {
        ElectrodeFaults verdict = ElectrodeFaults.on(
                current.monitor().faults(),
                current.channels().length,
                configuration.calibration().sessions());
        ElectrodeFaults before = finding.verdict();
        finding = new Finding(verdict, current.channels());
        if (!verdict.faults().equals(before.faults())) {
            warn(verdict.faults().isEmpty() ? "every electrode works again" : verdict.describe(current.channels()));
        }
        Set<Integer> present = swapper.pipeline().silenced();
        Set<Integer> wanted = verdict.silenced(present);
        Optional<String> reason = verdict.tooFew();
        if (!wanted.equals(present)) {
            // Decisions on a channel that has just failed cannot be trusted; those without a mended one can.
            if (!present.containsAll(wanted))
                hold(Optional.of("refitting, since " + verdict.describe(current.channels())));
            reason = refit(wanted);
        }
        hold(reason);
    }

    /** Returns why the hand must hold, if the refit failed. */
    private Optional<String> refit(Set<Integer> silenced) throws InterruptedException {
        try {
            return lock.holding(() -> {
                if (swapper.pipeline().healthy().isEmpty()) return Optional.empty();
                swapper.checkpoint();
                Optional<SavedFit> whole = swapper.latest().fit();
                String what = silenced.isEmpty()
                        ? "every electrode works again"
                        : finding.verdict().describe(finding.channels());
                swapper.rebuild(Change.same(what).loading(any -> whole), silenced);
                return Optional.empty();
            });
        } catch (CancellationException ended) {
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of("the model cannot be refitted for the faulty electrodes: " + PluginFailure.describe(e));
        }
    }

    private void hold(Optional<String> reason) {
        swapper.engine().loop().tell(loop -> loop.setElectrodeHold(reason));
    }

    private void warn(String message) {
        swapper.engine().warn(message);
    }

    List<Status.BadChannel> badChannels() {
        Finding latest = finding;
        return latest.verdict().faults().entrySet().stream()
                .map(fault -> new Status.BadChannel(
                        latest.channels()[fault.getKey()] + 1, fault.getValue().toString()))
                .toList();
    }

    /** Read while the monitor works, which is good enough for a display. */
    double[] quality() {
        Watch current = watch;
        double[] quality =
                new double[current == null ? swapper.configuration().signal().channels() : current.channels().length];
        Arrays.setAll(
                quality, channel -> current == null ? 1 : current.monitor().quality(channel));
        return quality;
    }
}
