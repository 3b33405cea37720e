package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sinew.api.format.Format;
import sinew.api.format.Source;

/** A file as a format sees it: unpacked, whatever it lies in. Closing it removes any temporary copy. */
public final class NodeSource implements Source, AutoCloseable {
    private static final String GZIP_ENDING = ".gz";

    private final Node node;
    private final boolean gzipped;
    private final byte[] head;
    private @Nullable Path copy;

    public NodeSource(Node node) throws IOException {
        this.node = node;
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
    public synchronized void close() {
        if (copy != null) TemporaryCopy.discard(copy);
        copy = null;
    }
}
