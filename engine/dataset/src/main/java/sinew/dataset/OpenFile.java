package sinew.dataset;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.dataset.FormatChoice.Claim;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.Node;
import sinew.dataset.files.NodeSource;

/** A file opened by the format that is surest of it. Every failure is a {@link BadInputException} that names it. */
final class OpenFile implements Recording {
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

    static OpenFile open(String name, Path path, FileTree tree, FormatChoice formats, ReadOptions options) {
        try {
            Node node = tree.find(path).orElseThrow(() -> new NoSuchFileException(name));
            if (node.isFolder()) throw new BadInputException("it is a folder or a zip; name a file in it");
            NodeSource source = new NodeSource(node, tree);
            try {
                NodeSource first = headerOf(source, formats);
                Claim claim = formats.claim(first);
                return new OpenFile(name, claim.id(), source, read(claim, first, formats, options));
            } catch (IOException | RuntimeException e) {
                source.close();
                throw e;
            }
        } catch (IOException | RuntimeException e) {
            throw FileErrors.of(name, e);
        }
    }

    /** A file that holds part of a recording stands for the whole, if its header is beside it. */
    private static NodeSource headerOf(NodeSource source, FormatChoice formats) throws IOException {
        for (String name : formats.headersOf(source.name()).toList()) {
            Optional<NodeSource> header = source.beside(name);
            if (header.isPresent()) return header.get();
        }
        return source;
    }

    /** A format may take a foreign file for its own, by its container or by chance. What the file is then says more. */
    private static Recording read(Claim claim, NodeSource source, FormatChoice formats, ReadOptions options)
            throws IOException {
        try {
            return claim.format().open(source, options);
        } catch (BadInputException e) {
            boolean sure = claim.byEnding() || formats.given().isPresent();
            throw ForeignFormats.advice(source)
                    .filter(any -> !sure)
                    .map(advice -> new BadInputException(advice, e))
                    .orElse(e);
        }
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
