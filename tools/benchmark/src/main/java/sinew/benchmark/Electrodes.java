package sinew.benchmark;

import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.live.bench.SimulatedWearer;

/** The electrode monitor, on one second of 64 channels at 2 kHz. */
@State(Scope.Thread)
public class Electrodes {
    private ElectrodeMonitor monitor;
    private double[][] second;

    @Setup
    public void record() throws IOException {
        SimulatedWearer wearer = new SimulatedWearer(ClassPathPlugins.catalog(), 64, 2000);
        monitor = new ElectrodeMonitor(wearer.signal());
        second = Arrays.copyOf(wearer.perform(1), wearer.signal().frames(1));
    }

    @Benchmark
    public boolean watchOneSecond() {
        boolean changed = false;
        for (double[] frame : second) changed |= monitor.accept(frame);
        return changed;
    }
}
