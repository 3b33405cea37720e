package sinew.format.arrays;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.AbstractList;
import java.util.Objects;

/** An array of texts of one width, padded with zeros. It is read in pages, since it may have a label for each sample. */
final class NpyTexts extends AbstractList<String> {
    private static final int PAGE_BYTES = 1 << 16;

    private final DenseValues.Bytes stored;
    private final int size;
    private final int width;
    private final Charset charset;
    private ByteBuffer page = ByteBuffer.allocate(0);
    private int first;

    NpyTexts(DenseValues.Bytes stored, int size, int width, Charset charset) {
        this.stored = stored;
        this.size = size;
        this.width = width;
        this.charset = charset;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String get(int index) {
        Objects.checkIndex(index, size);
        if (index < first || index - first >= page.limit() / width) {
            try {
                page = stored.read((long) index * width, Math.min(size - index, 1 + PAGE_BYTES / width) * width);
                first = index;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return charset.decode(page.slice((index - first) * width, width))
                .toString()
                .trim();
    }
}
