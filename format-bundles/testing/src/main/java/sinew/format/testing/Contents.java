package sinew.format.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.testsupport.Shared;

/** All that a recording holds. */
public record Contents(
        Header header,
        double[][] frames,
        List<String> labels,
        List<String> repetitions,
        double[][] targets,
        List<String> warnings) {

    /** A file of the public collection of formats. */
    public static Path sample(String name) {
        return Shared.path("data/formats/" + name);
    }

    public static ReadOptions labelColumn(String column) {
        return new ReadOptions(Optional.of(column), List.of(), List.of());
    }

    public static ReadOptions targets(String... targets) {
        return new ReadOptions(Optional.empty(), List.of(targets), List.of());
    }

    public static ReadOptions signals(String... signals) {
        return new ReadOptions(Optional.empty(), List.of(), List.of(signals));
    }

    public static Format.Match match(Format format, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return format.match(in.readNBytes(Format.HEAD_BYTES));
        }
    }

    public static Contents read(Format format, Path file) throws IOException {
        return read(format, file, ReadOptions.NONE);
    }

    public static Contents read(Format format, Path file, ReadOptions options) throws IOException {
        try (Recording recording = format.open(new FileSource(file), options)) {
            Header header = recording.header();
            List<double[]> frames = new ArrayList<>();
            List<double[]> targets = new ArrayList<>();
            List<String> labels = new ArrayList<>();
            List<String> repetitions = new ArrayList<>();
            double[] frame = new double[header.channels()];
            double[] target = new double[header.targetNames().size()];
            while (recording.next(frame)) {
                recording.targets(target);
                frames.add(frame.clone());
                targets.add(target.clone());
                labels.add(recording.label());
                repetitions.add(recording.repetition());
            }
            return new Contents(
                    header,
                    frames.toArray(double[][]::new),
                    labels,
                    repetitions,
                    targets.toArray(double[][]::new),
                    recording.warnings());
        }
    }

    /** The frames, counted from 0, that follow a gap. */
    public static List<Integer> gaps(Format format, Path file, ReadOptions options) throws IOException {
        try (Recording recording = format.open(new FileSource(file), options)) {
            List<Integer> gaps = new ArrayList<>();
            double[] frame = new double[recording.header().channels()];
            for (int at = 0; recording.next(frame); at++) {
                if (recording.followsGap()) gaps.add(at);
            }
            return gaps;
        }
    }

    /** Such as {@code 300 x 8 at 200.0 Hz in uV}, without what is unknown. */
    public String shape() {
        return frames.length + " x " + header.channels()
                + (header.rate().isPresent() ? " at " + header.rate().getAsDouble() + " Hz" : "")
                + (header.unit().isEmpty() ? "" : " in " + header.unit());
    }

    public String allWarnings() {
        return String.join("\n", warnings);
    }

    public Path write(Format format, Path file) throws IOException {
        format.write(new Playback(this), file);
        return file;
    }

    /** A plain file. */
    public record FileSource(Path path) implements Source {
        @Override
        public String name() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public Path file() {
            return path;
        }

        @Override
        public Optional<Source> sibling(String name) {
            return Optional.of(name)
                    .filter(plain -> plain.matches("[\\w.-]+"))
                    .map(path::resolveSibling)
                    .filter(Files::isRegularFile)
                    .map(FileSource::new);
        }

        /** They are unpacked beside the file. */
        @Override
        public Map<String, Source> entries() throws IOException {
            Map<String, Source> entries = new TreeMap<>();
            try (ZipFile zip = new ZipFile(path.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    Path copy = path.resolveSibling("entry-" + entry.getName().replaceAll("[^\\w.]", "-"));
                    Files.write(copy, zip.getInputStream(entry).readAllBytes());
                    entries.put(entry.getName(), new FileSource(copy));
                }
            }
            return entries;
        }
    }

    private static final class Playback implements Recording {
        private final Contents contents;
        private int at = -1;

        Playback(Contents contents) {
            this.contents = contents;
        }

        @Override
        public Header header() {
            return contents.header;
        }

        @Override
        public boolean next(double[] frame) {
            if (at + 1 == contents.frames.length) return false;
            System.arraycopy(contents.frames[++at], 0, frame, 0, frame.length);
            return true;
        }

        @Override
        public String label() {
            return contents.labels.get(at);
        }

        @Override
        public String repetition() {
            return contents.repetitions.get(at);
        }

        @Override
        public void targets(double[] out) {
            System.arraycopy(contents.targets[at], 0, out, 0, out.length);
        }

        @Override
        public void close() {}
    }
}
