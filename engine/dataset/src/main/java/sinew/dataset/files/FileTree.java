package sinew.dataset.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import sinew.api.BadInputException;

/** The disk, with zips as folders. Each zip is opened once, shared between threads, and released on close. */
public final class FileTree implements AutoCloseable {
    private static final int MAX_NESTING = 3;
    private static final int MAX_ENTRIES = 1_000_000;

    private final Map<Path, ZipNode> roots = new HashMap<>();
    private final List<ZipFile> zips = new ArrayList<>();
    private long entries;
    private boolean closed;

    static boolean namesZip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    /** A folder on disk. */
    public Node folder(Path path) {
        return new DiskNode(path, this);
    }

    /** What is at a path, which may lead through zips. */
    public Optional<Node> find(Path path) throws IOException {
        if (Files.exists(path)) return Optional.of(new DiskNode(path, this));
        Path parent = path.getParent();
        Optional<Node> folder = parent == null ? Optional.empty() : find(parent).filter(Node::isFolder);
        return folder.isEmpty() ? folder : folder.get().child(String.valueOf(path.getFileName()));
    }

    synchronized ZipNode zipOnDisk(Path path) throws IOException {
        ZipNode known = roots.get(path);
        return known != null ? known : index(open(path), path, Files.size(path), 1);
    }

    synchronized ZipNode zipInZip(Node node, long storedBytes, int depth) throws IOException {
        ZipNode known = roots.get(node.path());
        if (known != null) return known;
        if (depth > MAX_NESTING) {
            throw new BadInputException("zips are nested more than " + MAX_NESTING + " deep; unpack the outer ones");
        }
        Path copy = TemporaryCopy.of(node.open(), ".zip");
        try {
            return index(open(copy), node.path(), storedBytes, depth);
        } finally {
            TemporaryCopy.discard(copy); // An open file outlives its name.
        }
    }

    private ZipFile open(Path file) throws IOException {
        if (closed) throw new IllegalStateException("the data set is closed");
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException notUtf8) {
            try {
                return new ZipFile(file.toFile(), ISO_8859_1);
            } catch (ZipException e) {
                throw new BadInputException("it is cut short, encrypted or no zip (" + e.getMessage() + ")", e);
            }
        }
    }

    private ZipNode index(ZipFile zip, Path path, long storedBytes, int depth) {
        zips.add(zip);
        entries += zip.size();
        if (entries > MAX_ENTRIES) {
            throw new BadInputException("the zips hold more than " + MAX_ENTRIES + " files; unpack those you need");
        }
        UnpackLimit.check(zip.stream().mapToDouble(entry -> entry.getSize()).sum(), storedBytes);
        ZipNode root = ZipNode.index(new ZipNode.Archive(zip, path, depth, this));
        roots.put(path, root);
        return root;
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            for (ZipFile zip : zips) zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            zips.clear();
            roots.clear();
        }
    }
}
