package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.api.format.Source;

/** A file as a format sees it: unpacked, whatever it lies in. Closing it removes any temporary copy. */
public final class NodeSource implements Source, AutoCloseable {
    private static final String GZIP_ENDING = ".gz";
    private static final Pattern PLAIN_NAME = Pattern.compile("[^/\\\\:*?\"<>|\\p{Cntrl}]{1,200}");
    private static final int MOST_ENTRIES = 20_000;

    private final Node node;
    private final FileTree tree;
    private final List<NodeSource> handedOut = new ArrayList<>();
    private final FileTree ownZip = new FileTree();
    private final boolean gzipped;
    private final byte[] head;
    private @Nullable Path copy;

    public NodeSource(Node node, FileTree tree) throws IOException {
        this.node = node;
        this.tree = tree;
        byte[] stored = headOf(node.open());
        gzipped = stored.length > 2 && stored[0] == 0x1f && stored[1] == (byte) 0x8b && stored[2] == 8;
        head = gzipped ? headOf(open()) : stored;
    }

    private static byte[] headOf(InputStream in) throws IOException {
        try (in) {
            return in.readNBytes(Format.HEAD_BYTES);
        }
    }

    /** The ending that tells a file's format: {@code csv} for {@code Trial.CSV.gz}. It is empty if there is none. */
    public static String extension(String name) {
        String plain = withoutGzip(name);
        int dot = plain.lastIndexOf('.');
        return dot < 0 ? "" : plain.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The name without that ending. */
    public static String stem(String name) {
        String plain = withoutGzip(name);
        return plain.lastIndexOf('.') < 0 ? plain : plain.substring(0, plain.lastIndexOf('.'));
    }

    private static String withoutGzip(String name) {
        boolean marked = name.toLowerCase(Locale.ROOT).endsWith(GZIP_ENDING);
        return marked ? name.substring(0, name.length() - GZIP_ENDING.length()) : name;
    }

    /** The first bytes, for {@link Format#match}. */
    public byte[] head() {
        return head.clone();
    }

    @Override
    public String name() {
        return withoutGzip(node.name());
    }

    @Override
    public InputStream open() throws IOException {
        InputStream stored = node.open();
        try {
            return gzipped ? UnpackLimit.gunzip(stored) : stored;
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    @Override
    public synchronized Path file() throws IOException {
        if (!gzipped && node instanceof DiskNode) return node.path();
        if (copy == null)
            copy = TemporaryCopy.of(open(), "." + extension(name()).replaceAll("\\W", ""));
        return copy;
    }

    @Override
    public Optional<Source> sibling(String name) throws IOException {
        return beside(name).map(Source.class::cast);
    }

    /** The same, for Sinew's own use. */
    public Optional<NodeSource> beside(String name) throws IOException {
        if (!PLAIN_NAME.matcher(name).matches()) return Optional.empty();
        for (String stored : List.of(name, name + GZIP_ENDING)) {
            Optional<Node> found = tree.find(node.path().resolveSibling(stored)).filter(file -> !file.isFolder());
            if (found.isPresent()) return Optional.of(handOut(found.get(), tree));
        }
        return Optional.empty();
    }

    /** The zip is closed with this file, since a data set may have thousands of them. */
    @Override
    public Map<String, Source> entries() throws IOException {
        Map<String, Node> files = ownZip.zipOnDisk(file()).files();
        if (files.size() > MOST_ENTRIES) {
            throw new BadInputException("it has " + files.size() + " files in it, but the limit is " + MOST_ENTRIES);
        }
        Map<String, Source> entries = new TreeMap<>();
        for (Map.Entry<String, Node> file : files.entrySet())
            entries.put(file.getKey(), handOut(file.getValue(), ownZip));
        return entries;
    }

    private synchronized NodeSource handOut(Node other, FileTree within) throws IOException {
        NodeSource source = new NodeSource(other, within);
        handedOut.add(source);
        return source;
    }

    @Override
    public synchronized void close() {
        handedOut.forEach(NodeSource::close);
        ownZip.close();
        if (copy != null) TemporaryCopy.discard(copy);
        copy = null;
    }
}
