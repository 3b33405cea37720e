package sinew.core.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.FrontEnd;
import sinew.core.pipeline.Stages;
import sinew.core.plugin.Stage;
import sinew.core.training.Rows.Row;

/** Extracts each repetition's windows once, for as long as the repetition lives. Safe on several threads. */
public final class RowCache {
    /** Some of the features of a cache that has more. */
    private record Part(RowCache of, int[] columns) {
        List<Row> pick(List<Row> rows) {
            return rows.stream()
                    .map(row -> new Row(row.end(), pick(row.features()), row.measures(), row.target(), row.phase()))
                    .toList();
        }

        private double[] pick(double[] features) {
            double[] picked = new double[columns.length];
            Arrays.setAll(picked, i -> features[columns[i]]);
            return picked;
        }
    }

    private final Stages stages;
    private final @Nullable Part part;
    private final Queue<FrontEnd> idle = new ConcurrentLinkedQueue<>();
    private final Map<Repetition, Rows> whole = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Repetition, Rows> thinned = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Repetition, UntrimmedRows> untrimmed = Collections.synchronizedMap(new WeakHashMap<>());

    public RowCache(Stages stages) {
        this(stages, null);
    }

    private RowCache(Stages stages, @Nullable Part part) {
        this.stages = stages;
        this.part = part;
    }

    /** A cache for each pipeline. Those with the same filters and windows filter once, and extract each feature once. */
    public static List<RowCache> sharedBy(List<Stages> pipelines) {
        Map<List<Object>, List<Stages>> groups = pipelines.stream().collect(Collectors.groupingBy(RowCache::windowsOf));
        Map<List<Object>, Map<List<Stage>, RowCache>> caches = new HashMap<>();
        groups.forEach((windows, alike) -> caches.put(windows, byFeatures(alike)));
        return pipelines.stream()
                .map(one ->
                        caches.getOrDefault(windowsOf(one), Map.of()).getOrDefault(one.features(), new RowCache(one)))
                .toList();
    }

    /** All that decides the rows, but for which features are taken. */
    private static List<Object> windowsOf(Stages stages) {
        return List.of(
                stages.signal(),
                stages.silenced(),
                stages.spec().mains(),
                stages.filters(),
                stages.schedule(),
                stages.spec().thin(),
                stages.activity(),
                stages.learnerReadsWindow());
    }

    private static Map<List<Stage>, RowCache> byFeatures(List<Stages> alike) {
        Stages first = alike.get(0);
        List<Stage> every = alike.stream()
                .flatMap(one -> one.features().stream())
                .distinct()
                .toList();
        RowCache widest = new RowCache(withFeatures(first, every));
        Map<List<Stage>, RowCache> caches = new HashMap<>();
        for (Stages one : alike) {
            caches.computeIfAbsent(
                    one.features(),
                    own -> own.equals(every) || one.learnerReadsWindow()
                            ? widest
                            : new RowCache(one, new Part(widest, columns(widest.stages, own))));
        }
        return caches;
    }

    private static int[] columns(Stages widest, List<Stage> wanted) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (Stage feature : widest.features()) {
            int width = withFeatures(widest, List.of(feature))
                    .newFrontEnd()
                    .featureNames()
                    .size();
            starts.add(starts.get(starts.size() - 1) + width);
        }
        return wanted.stream()
                .map(widest.features()::indexOf)
                .flatMapToInt(index -> IntStream.range(starts.get(index), starts.get(index + 1)))
                .toArray();
    }

    /** Only for a front end: the spec still names the old features. */
    private static Stages withFeatures(Stages stages, List<Stage> features) {
        return new Stages(
                stages.spec(),
                stages.setup(),
                stages.silenced(),
                stages.filters(),
                stages.activity(),
                features,
                stages.learner(),
                stages.controller());
    }

    /** This, unless the other stages' learner is given something else of a window. */
    RowCache orNewFor(Stages other) {
        return stages.learnerReadsWindow() == other.learnerReadsWindow() ? this : new RowCache(other);
    }

    /** Every window, as for scoring. */
    public Rows all(Repetition repetition) {
        return cached(repetition, whole, () -> rows(repetition, 1));
    }

    /** The windows that a learner is given. */
    public Rows forTraining(Repetition repetition) {
        int thin = stages.spec().thin();
        return thin == 1 ? all(repetition) : cached(repetition, thinned, () -> rows(repetition, thin));
    }

    private Rows rows(Repetition repetition, int every) {
        if (part == null) return extract(frontEnd -> Rows.of(repetition, frontEnd, every));
        Rows wide = every == 1 ? part.of().all(repetition) : part.of().forTraining(repetition);
        return new Rows(wide.label(), part.pick(wide.rows()));
    }

    UntrimmedRows untrimmed(Repetition repetition) {
        return cached(repetition, untrimmed, () -> {
            if (part == null) {
                return extract(frontEnd -> UntrimmedRows.of(
                        repetition, frontEnd, stages.window(), stages.spec().thin()));
            }
            UntrimmedRows wide = part.of().untrimmed(repetition);
            return new UntrimmedRows(wide.label(), part.pick(wide.rows()), wide.profiles(), wide.first(), wide.last());
        });
    }

    private static <T> T cached(Repetition repetition, Map<Repetition, T> known, Supplier<T> make) {
        T rows = known.get(repetition);
        if (rows != null) return rows;
        rows = make.get();
        known.put(repetition, rows);
        return rows;
    }

    private <T> T extract(Function<FrontEnd, T> work) {
        FrontEnd frontEnd = idle.poll();
        if (frontEnd == null) frontEnd = stages.newFrontEnd();
        T rows = work.apply(frontEnd);
        idle.add(frontEnd);
        return rows;
    }
}
