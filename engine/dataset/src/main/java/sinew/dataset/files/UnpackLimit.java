package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import sinew.api.BadInputException;

/** Unpacks within a limit. Recordings shrink less than tenfold; a decompression bomb, a thousandfold. */
final class UnpackLimit {
    private static final long ALWAYS_ALLOWED_BYTES = 100_000_000;
    private static final int MAX_RATIO = 200;
    private static final int BUFFER_BYTES = 1 << 16;

    private UnpackLimit() {}

    static void check(double unpackedBytes, long storedBytes) {
        if (unpackedBytes > ALWAYS_ALLOWED_BYTES && unpackedBytes > (double) MAX_RATIO * storedBytes) {
            throw new BadInputException("it unpacks to more than " + MAX_RATIO
                    + " times its size, which is over the limit; if you trust it, unpack it yourself");
        }
    }

    /** {@link ZipFile} checks neither an entry's size nor its checksum. */
    static InputStream unzip(ZipFile zip, ZipEntry entry) throws IOException {
        check((double) entry.getSize(), entry.getCompressedSize());
        CRC32 checksum = new CRC32();
        return new Counted(new CheckedInputStream(zip.getInputStream(entry), checksum), (bytes, ended) -> {
            if (bytes > entry.getSize() || (ended && checksum.getValue() != entry.getCrc())) {
                throw new ZipException("its size or checksum is not what the zip says");
            }
        });
    }

    static InputStream gunzip(InputStream packed) throws IOException {
        Counted stored = new Counted(packed, (bytes, ended) -> {});
        return new Counted(
                new GZIPInputStream(stored, BUFFER_BYTES), (bytes, ended) -> check((double) bytes, stored.count));
    }

    private interface Watcher {
        void passed(long bytes, boolean ended) throws IOException;
    }

    private static final class Counted extends InputStream {
        private final InputStream in;
        private final Watcher watcher;
        private final byte[] single = new byte[1];
        private long count;

        Counted(InputStream in, Watcher watcher) {
            this.in = in;
            this.watcher = watcher;
        }

        @Override
        public int read() throws IOException {
            return read(single, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(single[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count += Math.max(0, read);
            watcher.passed(count, read < 0);
            return read;
        }

        @Override
        public int available() throws IOException {
            return in.available();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
