package sinew.format.arrays;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.format.Source;

/** Random access to NPY files. Each is opened, and so unpacked, only when its values are wanted. */
final class ArrayBytes implements Closeable {
    private final Map<Source, FileChannel> open = new HashMap<>();

    /** The file's samples, which take so many bytes from a start. */
    DenseValues.Bytes of(Source source, long start, double size) {
        return (offset, length) -> {
            FileChannel file = channel(source, start, size);
            ByteBuffer bytes = ByteBuffer.allocate(length);
            while (bytes.hasRemaining()) {
                if (file.read(bytes, start + offset + bytes.position()) < 0) throw new EOFException();
            }
            return bytes.flip();
        };
    }

    private FileChannel channel(Source source, long start, double size) throws IOException {
        FileChannel file = open.get(source);
        if (file != null) return file;
        file = FileChannel.open(source.file());
        open.put(source, file);
        if (size <= (double) (file.size() - start)) return file;
        throw new BadInputException(
                "it is cut short: it has " + (file.size() - start) + " of its " + (long) size + " bytes of samples");
    }

    @Override
    public void close() throws IOException {
        for (FileChannel file : open.values()) file.close();
    }
}
