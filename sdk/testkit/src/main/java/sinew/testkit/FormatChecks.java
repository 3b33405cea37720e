package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.Signal;
import sinew.api.feature.Feature;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;

record FormatChecks(Format format, Optional<Path> sample, Suite suite) {
    private static final Signal SIGNAL = Signal.of(3, 200, Signal.MICROVOLTS);
    private static final double LEVEL = 100;
    private static final int MUTATIONS = 40;

    void addAll() {
        suite.add(
                "spells its extensions in lower case, without the dot",
                () -> format.extensions()
                        .forEach(ending -> require(ending.matches("[a-z0-9+]+"), "'" + ending + "' is not spelt so")));
        suite.add("is not sure of bytes that are not its own", this::modest);
        add("reads what it wrote", this::roundTrip);
        add("recognises a file, reads it alike twice, and leaves it unchanged", this::reads);
        add("meets a damaged file with a result or a clear error", this::survivesDamage);
    }

    private void add(String name, Action.On<Path> body) {
        suite.add(name, () -> {
            Path folder = Files.createTempDirectory("sinew-contract-");
            try {
                body.run(folder);
            } finally {
                try (Stream<Path> paths = Files.walk(folder)) {
                    paths.sorted(Comparator.reverseOrder())
                            .forEach(path -> path.toFile().delete());
                }
            }
        });
    }

    private void modest() {
        Random random = new Random(1);
        for (int length : new int[] {0, 1, 3, 7, 100, Format.HEAD_BYTES}) {
            byte[] head = new byte[length];
            random.nextBytes(head);
            Verdict.within(length + " random bytes", () -> {
                Format.Match match = format.match(head);
                require(match.compareTo(Format.Match.SIGNATURE) < 0, "it answers " + match);
            });
        }
    }

    private static double[][] emg() {
        return Synthetic.emg(SIGNAL, SIGNAL.frames(2), LEVEL, 1);
    }

    /** A file for each ending that the format can write. */
    private List<Path> write(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String ending : format.extensions()) {
            Path file = folder.resolve("written." + ending);
            try {
                format.write(new InMemory(emg()), file);
                files.add(file);
            } catch (BadInputException readOnly) {
                Files.deleteIfExists(file);
            }
        }
        return files;
    }

    private void roundTrip(Path folder) throws IOException {
        List<Path> files = write(folder);
        if (files.isEmpty()) throw Verdict.inapplicable("it does not write");
        double[][] emg = emg();
        for (Path file : files) {
            Verdict.within(file.getFileName(), () -> {
                double[][] frames = read(file);
                require(frames.length == emg[0].length, frames.length + " of " + emg[0].length + " frames came back");
                require(frames[0].length == emg.length, frames[0].length + " of " + emg.length + " channels came back");
                for (int i = 0; i < frames.length; i++) {
                    for (int c = 0; c < emg.length; c++) {
                        require(Math.abs(frames[i][c] - emg[c][i]) <= 0.01 * LEVEL, "other values came back");
                    }
                }
            });
        }
    }

    private Path specimen(Path folder) throws IOException {
        if (sample.isPresent()) return Files.copy(sample.get(), folder.resolve(new OnDisk(sample.get()).name()));
        return write(folder).stream()
                .findFirst()
                .orElseThrow(() -> Verdict.skipped("it does not write, so it needs a sample file"));
    }

    private void reads(Path folder) throws IOException {
        Path file = specimen(folder);
        byte[] bytes = Files.readAllBytes(file);
        require(format.match(head(bytes)) != Format.Match.NO, "it does not recognise its own file");
        double[][] frames = read(file);
        require(frames.length > 0, "it reads no frame");
        Verdict.requireEqual(frames, read(file), "a second reading differs");
        require(Arrays.equals(bytes, Files.readAllBytes(file)), "reading changed the file");
    }

    private void survivesDamage(Path folder) throws IOException {
        Path file = specimen(folder);
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int i = 0; i < MUTATIONS; i++) {
            // Most of a format's structure is in its head.
            int place = random.nextInt(i % 4 < 2 ? head(sound).length : sound.length);
            boolean cut = i % 2 == 0;
            byte[] damaged = Arrays.copyOf(sound, cut ? place : sound.length);
            if (!cut) damaged[place] = (byte) random.nextInt();
            Path copy = Files.write(folder.resolve(i + "-" + file.getFileName()), damaged);
            Verdict.within((cut ? "cut off at byte " : "changed at byte ") + place, () -> {
                try {
                    if (format.match(head(damaged)) != Format.Match.NO) read(copy);
                } catch (BadInputException | IOException clearError) {
                    require(clearError.getMessage() != null || clearError instanceof IOException, "it gives no reason");
                }
            });
        }
    }

    private static byte[] head(byte[] bytes) {
        return Arrays.copyOf(bytes, Math.min(bytes.length, Format.HEAD_BYTES));
    }

    private double[][] read(Path file) throws IOException {
        // No format packs this well, so more values than this means that the end is never reported.
        long most = 1_000_000 + 200 * Files.size(file);
        List<double[]> frames = new ArrayList<>();
        try (Recording recording = format.open(new OnDisk(file), ReadOptions.NONE)) {
            double[] frame = new double[recording.header().channels()];
            while (recording.next(frame)) {
                frames.add(frame.clone());
                require((frames.size() * (frame.length + 1L)) < most, "its frames never end");
            }
        }
        return frames.toArray(double[][]::new);
    }

    private record OnDisk(Path file) implements Source {
        @Override
        public String name() {
            return String.valueOf(file.getFileName());
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    private static final class InMemory implements Recording {
        private final double[][] channels;
        private int next;

        InMemory(double[][] channels) {
            this.channels = channels;
        }

        @Override
        public Header header() {
            List<String> names = Feature.perChannel("EMG", channels.length);
            return new Header(names, OptionalDouble.of(SIGNAL.rate()), SIGNAL.unit(), false, List.of());
        }

        @Override
        public boolean next(double[] frame) {
            if (next == channels[0].length) return false;
            for (int c = 0; c < channels.length; c++) frame[c] = channels[c][next];
            next++;
            return true;
        }

        @Override
        public void close() {}
    }
}
