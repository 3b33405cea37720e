package sinew.learner.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import sinew.api.PlainData;

/** Saves what was observed, from which {@link ModelReader} works out everything else again, to the last bit. */
final class ModelWriter {
    static final int VERSION = 1;

    private PlainData data = PlainData.ofVersion(VERSION);

    private ModelWriter() {}

    static PlainData write(TrackingModel model) {
        ModelWriter writer = new ModelWriter();
        writer.put("outputs", new double[] {model.outputs()});
        writer.put(
                "doubt", new double[] {model.strain().seconds(), model.strain().lastClass()});
        writer.put("pending", model.pending());
        writer.memory(model.memory());
        writer.tracker(model.tracker());
        return writer.data;
    }

    static PlainData write(PhasesModel model) {
        ModelWriter writer = new ModelWriter();
        PhaseDensities densities = model.densities();
        writer.put("outputs", new double[] {model.outputs()});
        writer.put("rest", new double[] {densities.rest()});
        writer.put(
                "placements", row(model.search().present()), row(model.search().previous()));
        writer.put("pending", model.pending());
        writer.memory(model.memory());
        writer.session("current", densities.session());
        writer.put(
                "onsets",
                densities.transients().onsets().entrySet().stream()
                        .map(onset -> row(onset.getValue(), onset.getKey()))
                        .toArray(double[][]::new));
        writer.put(
                "idle",
                densities.transients().idle().stream()
                        .map(pattern -> row(pattern.mean(), pattern.runs()))
                        .toArray(double[][]::new));
        return writer.data;
    }

    private void memory(LongTermMemory memory) {
        put("features", new double[] {memory.reduction().features()});
        put("components", memory.reduction().components());
        put("electrodes", new double[] {memory.band().electrodes()});
        List<GestureBaseline> baselines = memory.baselines();
        put("classes", baselines.stream().mapToDouble(GestureBaseline::output).toArray());
        put(
                "days",
                baselines.stream()
                        .map(h -> new double[] {h.anchorDays(), h.followedDays()})
                        .toArray(double[][]::new));
        put("anchors", baselines.stream().map(GestureBaseline::anchor).toArray(double[][]::new));
        put("followed", baselines.stream().map(GestureBaseline::followed).toArray(double[][]::new));
        pool("calibrated", memory.calibrated());
        pool("followed", memory.followed());
        pool("change", memory.change());
    }

    private void tracker(SessionTracker tracker) {
        put("guard", new double[] {tracker.unease(), tracker.streak()});
        contractions("proven", tracker.proven());
        session("current", tracker.current());
        SessionEvidence shelved = tracker.shelved();
        if (shelved != null) session("shelved", shelved);
    }

    private void session(String name, SessionEvidence session) {
        contractions(name, session.contractions());
        pool(name, session.scatter());
    }

    private void contractions(String name, List<Contraction> contractions) {
        put(name + ".contractions", contractions.stream().map(ModelWriter::row).toArray(double[][]::new));
    }

    private static double[] row(Contraction contraction) {
        return row(contraction.mean(), contraction.label(), contraction.count());
    }

    private static double[] row(Placement placement) {
        return new double[] {placement.mirrored() ? 1 : 0, placement.first()};
    }

    private static double[] row(double[] mean, double... before) {
        return DoubleStream.concat(Arrays.stream(before), Arrays.stream(mean)).toArray();
    }

    private void pool(String name, PooledCovariance pool) {
        put(name + ".covariance", pool.covariance());
        put(name + ".weight", new double[] {pool.weight()});
    }

    /** A table without rows is left out. */
    private void put(String name, double[]... rows) {
        if (rows.length > 0) data = data.with(name, rows);
    }
}
