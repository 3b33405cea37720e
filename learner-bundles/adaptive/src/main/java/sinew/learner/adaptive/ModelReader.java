package sinew.learner.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sinew.api.PlainData;
import sinew.learner.common.Saved;

/** Loads what {@link ModelWriter} saved, and refuses damage. */
final class ModelReader {
    private final Saved saved;

    ModelReader(PlainData data) {
        saved = new Saved(data.requireVersionAtMost(ModelWriter.VERSION));
        data.tables()
                .forEach((name, table) -> Saved.require(
                        name,
                        Arrays.stream(table).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)));
    }

    TrackingModel tracking(WindowTiming pace) {
        int outputs = saved.count("outputs");
        Subspace space = new Subspace(memory(Tuning.ADAPTIVE, outputs));
        double[] guard = saved.row("guard", 2);
        SessionEvidence shelved = has("shelved.weight") ? session("shelved", space) : null;
        SessionTracker tracker = new SessionTracker(
                session("current", space), shelved, guard[0], (int) guard[1], contractions("proven", space));
        double[] doubt = saved.row("doubt", 2);
        return new TrackingModel(
                pace, outputs, tracker, optional("pending", space.axes()), new NoveltyLevel(doubt[0], (int) doubt[1]));
    }

    PhasesModel phases(WindowTiming pace) {
        int outputs = saved.count("outputs");
        Subspace space = new Subspace(memory(Tuning.PHASES, outputs));
        double rest = saved.row("rest", 1)[0];
        Saved.require("rest", Saved.isIndex(rest, -1, outputs));
        double[][] placements = saved.matrix("placements", 2, 2);
        return new PhasesModel(
                pace,
                outputs,
                PhaseDensities.of(session("current", space), transients(outputs, space.axes()), (int) rest),
                new PlacementSearch(placement(placements[0], space), placement(placements[1], space)),
                optional("pending", space.axes()));
    }

    private static Placement placement(double[] row, Subspace space) {
        Saved.require(
                "placements",
                Saved.isIndex(row[0], 0, 2)
                        && Saved.isIndex(row[1], 0, space.memory().band().electrodes()));
        return new Placement(row[0] == 1, (int) row[1]);
    }

    private Transients transients(int outputs, int width) {
        Map<Integer, double[]> onsets = new TreeMap<>();
        for (double[] row : optional("onsets", 1 + width)) {
            Saved.require("onsets", Saved.isIndex(row[0], 0, outputs));
            onsets.put((int) row[0], Arrays.copyOfRange(row, 1, row.length));
        }
        List<Transients.Pattern> idle = new ArrayList<>();
        for (double[] row : optional("idle", 1 + width)) {
            Saved.require("idle", row[0] >= 1);
            idle.add(new Transients.Pattern(Arrays.copyOfRange(row, 1, row.length), row[0]));
        }
        return new Transients(onsets, idle);
    }

    private LongTermMemory memory(Tuning tuning, int outputs) {
        int features = saved.count("features");
        Reduction reduction = new Reduction(features, optional("components", features));
        int width = reduction.width();
        int electrodes = saved.count("electrodes");
        Saved.require(
                "electrodes",
                electrodes == 1
                        || (electrodes > 0 && electrodes <= width && new BandRotation(electrodes).suits(width)));
        double[][] anchors = saved.matrix("anchors", Saved.ANY, width);
        double[][] followed = saved.matrix("followed", anchors.length, width);
        double[][] days = saved.matrix("days", anchors.length, 2);
        int[] classes = saved.indices("classes", anchors.length, outputs);
        List<GestureBaseline> baselines = new ArrayList<>();
        for (int k = 0; k < anchors.length; k++) {
            Saved.require("days", days[k][0] >= 1 && days[k][1] >= 0);
            baselines.add(new GestureBaseline(classes[k], anchors[k], days[k][0], followed[k], days[k][1]));
        }
        return new LongTermMemory(
                tuning,
                reduction,
                new BandRotation(electrodes),
                baselines,
                pool("calibrated", width),
                pool("followed", width),
                pool("change", width));
    }

    private SessionEvidence session(String name, Subspace space) {
        return new SessionEvidence(space, contractions(name, space), pool(name, space.axes()));
    }

    private List<Contraction> contractions(String name, Subspace space) {
        List<Contraction> contractions = new ArrayList<>();
        for (double[] row : optional(name + ".contractions", 2 + space.axes())) {
            Saved.require(name, Saved.isIndex(row[0], Contraction.UNLABELLED, space.classes()) && row[1] >= 1);
            contractions.add(Contraction.of(space, Arrays.copyOfRange(row, 2, row.length), row[1], (int) row[0]));
        }
        return contractions;
    }

    private PooledCovariance pool(String name, int width) {
        double weight = saved.row(name + ".weight", 1)[0];
        Saved.require(name, weight >= 0);
        return new PooledCovariance(saved.matrix(name + ".covariance", width, width), weight);
    }

    private double[][] optional(String name, int columns) {
        return has(name) ? saved.matrix(name, Saved.ANY, columns) : new double[0][];
    }

    private boolean has(String name) {
        return saved.data().tables().containsKey(name);
    }
}
