package sinew.core.electrodes;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.api.Signal;
import sinew.core.calibration.Repetition;
import sinew.testsupport.Shared;
import sinew.testsupport.ZippedTables;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Matrix;

/** One wearer of the public recordings: a small, weak calibration from their first session, and all that they did. */
record Wearer(String name, Signal signal, List<double[][]> calibration, List<double[][]> recordings) {
    private static final String WRISTS =
            "10000 12345 12548 21547 26082 35622 45612 45678 46666 51425 56912 65842 75489 78454 78945 95142 99998";

    /** One of each set, or everybody under {@code -Dsinew.wearers=all}. Each is read when its turn comes. */
    static Stream<Wearer> each() {
        List<Stream<Supplier<Wearer>>> sets = List.of(
                Stream.of(WRISTS.split(" ")).map(id -> () -> wrist(id)),
                IntStream.rangeClosed(1, 7).mapToObj(n -> () -> zipped("daily-life", 200, "S" + n + "/.*", "R_[0-2]_")),
                IntStream.rangeClosed(0, 10)
                        .mapToObj(n -> () -> zipped("electrode-shift", 200, "subject" + n + "/.*", "training/R_[01]_")),
                IntStream.rangeClosed(1, 3).mapToObj(n -> () -> zipped("kanoga/sub" + n, 200, ".*", "D1M[1-8]T[12]")),
                Stream.of(() -> zipped("contraction-intensity", 1000, ".*", "20P.*R[12]")),
                IntStream.rangeClosed(1, 3).mapToObj(n -> () -> grid(n)),
                IntStream.rangeClosed(1, 3).mapToObj(n -> () -> envelope(n)));
        long most = "all".equals(System.getProperty("sinew.wearers")) ? Long.MAX_VALUE : 1;
        return sets.stream().flatMap(set -> set.limit(most)).map(Supplier::get);
    }

    InterferenceMonitor monitor() {
        List<Repetition> repetitions = calibration.stream()
                .map(frames -> Repetition.labelled("any", frames, 0, 0, name))
                .toList();
        return InterferenceMonitor.fit(signal, repetitions, Set.of(), signal.frames(0.2))
                .orElseThrow();
    }

    private static Wearer zipped(String set, double rate, String files, String calibrated) {
        Map<String, double[][]> tables = ZippedTables.read("data/" + set + ".zip", files + "csv");
        List<double[][]> calibration = tables.keySet().stream()
                .filter(name -> name.matches(".*" + calibrated + ".*"))
                .map(tables::get)
                .toList();
        return new Wearer(set + " " + files, Signal.of(8, rate), calibration, List.copyOf(tables.values()));
    }

    /** Calibrated on rest, and the steady middle of two flexions, extensions and fists. */
    private static Wearer wrist(String id) {
        Map<String, double[][]> tables = ZippedTables.read("data/wrist.zip", id + "-.*txt");
        List<double[][]> calibration = new ArrayList<>();
        calibration.add(Arrays.copyOfRange(tables.get(id + "-1/0.txt"), 200, 1200));
        for (String gesture : List.of("1", "2", "7")) {
            double[][] frames = tables.get(id + "-1/" + gesture + ".txt");
            IntStream.range(0, frames.length - 1)
                    .filter(i -> frames[i][8] == 0 && frames[i + 1][8] > 0)
                    .limit(2)
                    .forEach(cue -> calibration.add(Arrays.copyOfRange(frames, cue + 200, cue + 800)));
        }
        return new Wearer("wrist " + id, Signal.of(8, 200), calibration, List.copyOf(tables.values()));
    }

    /** Calibrated on the first trial of that session. The trials keep the jump that each begins with. */
    private static Wearer grid(int session) {
        List<double[][]> trials = new ArrayList<>();
        for (int i = 0; i < 15; i++) {
            String name = "data/flexemg/session" + (1 + i / 5) + "/trial" + (1 + i % 5) + ".h5";
            try (HdfFile file = new HdfFile(Shared.path(name))) {
                int[][] rows = (int[][])
                        file.getDatasetByPath(file.iterator().next().getPath()).getData();
                trials.add(Arrays.stream(rows)
                        .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                        .toArray(double[][]::new));
            }
        }
        double[][] first = trials.get(5 * (session - 1));
        List<double[][]> calibration = List.<double[][]>of(Arrays.copyOfRange(first, 1000, first.length));
        return new Wearer("flexemg " + session, Signal.of(64, 1000), calibration, trials);
    }

    /** Calibrated on the first repetition of each movement, with the rest before it. */
    private static Wearer envelope(int subject) {
        try (Mat5File file = Mat5.readFromFile(
                Shared.path("data/ninapro-db1/S" + subject + "_A1_E1.mat").toFile())) {
            Matrix emg = file.getMatrix("emg");
            Matrix repetition = file.getMatrix("rerepetition");
            double[][] frames = new double[emg.getNumRows()][];
            List<double[][]> calibration = new ArrayList<>();
            for (int i = 0, start = 0; i < frames.length; i++) {
                int row = i;
                frames[i] = IntStream.range(0, 10)
                        .mapToDouble(c -> emg.getDouble(row, c))
                        .toArray();
                boolean was = i > 0 && repetition.getInt(i - 1) == 1;
                if (repetition.getInt(i) == 1 && !was) start = Math.max(0, i - 200);
                if (repetition.getInt(i) != 1 && was) calibration.add(Arrays.copyOfRange(frames, start, i));
            }
            return new Wearer("ninapro " + subject, Signal.of(10, 100), calibration, List.<double[][]>of(frames));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
