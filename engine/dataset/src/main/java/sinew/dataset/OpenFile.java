package sinew.dataset;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.Node;
import sinew.dataset.files.NodeSource;

/** A file opened by the format that is surest of it. Every failure is a {@link BadInputException} that names it. */
final class OpenFile implements Recording {
    private record Claim(String id, Format format, Format.Match match, boolean byEnding) {}

    private static final Comparator<Claim> SUREST = Comparator.comparing(Claim::match)
            .thenComparing(Claim::byEnding)
            .thenComparing(Claim::id, Comparator.reverseOrder());

    private final String name;
    private final String format;
    private final NodeSource source;
    private final Recording recording;
    private Runnable release = () -> {};

    private OpenFile(String name, String format, NodeSource source, Recording recording) {
        this.name = name;
        this.format = format;
        this.source = source;
        this.recording = recording;
    }

    static OpenFile open(String name, Path path, FileTree tree, Map<String, Format> formats, ReadOptions options) {
        try {
            Node node = tree.find(path).orElseThrow(() -> new NoSuchFileException(name));
            if (node.isFolder()) throw new BadInputException("it is a folder or a zip; name a file in it");
            NodeSource source = new NodeSource(node);
            try {
                Claim claim = choose(source, formats);
                return new OpenFile(name, claim.id(), source, claim.format().open(source, options));
            } catch (IOException | RuntimeException e) {
                source.close();
                throw e;
            }
        } catch (IOException | RuntimeException e) {
            throw FileErrors.of(name, e);
        }
    }

    private static Claim choose(NodeSource source, Map<String, Format> formats) {
        if (source.head().length == 0) throw new BadInputException("the file is empty");
        if (formats.isEmpty()) throw new BadInputException("no file format is installed");
        String ending = NodeSource.extension(source.name());
        return formats.entrySet().stream()
                .map(e -> new Claim(
                        e.getKey(),
                        e.getValue(),
                        e.getValue().match(source.head()),
                        e.getValue().extensions().contains(ending)))
                .filter(claim -> claim.match() != Format.Match.NO)
                .max(SUREST)
                .orElseThrow(() -> new BadInputException("it is damaged, or not in a format that Sinew reads: "
                        + FileErrors.some(formats.keySet(), formats.size())));
    }

    /** Makes this file the owner of the tree that it lies in. */
    OpenFile owning(FileTree tree) {
        release = tree::close;
        return this;
    }

    String name() {
        return name;
    }

    String format() {
        return format;
    }

    @Override
    public Header header() {
        return recording.header();
    }

    @Override
    public boolean next(double[] frame) {
        try {
            return recording.next(frame);
        } catch (IOException | RuntimeException e) {
            throw FileErrors.of(name, e);
        }
    }

    @Override
    public boolean followsGap() {
        return recording.followsGap();
    }

    @Override
    public Optional<String> signalsFor(int channels) {
        return recording.signalsFor(channels);
    }

    @Override
    public String label() {
        return recording.label();
    }

    @Override
    public String repetition() {
        return recording.repetition();
    }

    @Override
    public void targets(double[] out) {
        recording.targets(out);
    }

    @Override
    public List<String> warnings() {
        return recording.warnings();
    }

    @Override
    public void close() {
        try (source) {
            recording.close();
        } catch (IOException e) {
            throw FileErrors.of(name, e);
        } finally {
            release.run();
        }
    }
}
