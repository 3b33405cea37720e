package sinew.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/** A stream whose bytes are made a piece at a time. */
abstract class MadeBytes extends InputStream {
    private ByteBuffer piece = ByteBuffer.allocate(0);

    /** Empty at the end. */
    abstract Optional<ByteBuffer> nextPiece() throws IOException;

    @Override
    public final int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(piece.get()) : -1;
    }

    @Override
    public final int read(byte[] out, int offset, int length) throws IOException {
        if (!fill()) return -1;
        int count = Math.min(length, piece.remaining());
        piece.get(out, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!piece.hasRemaining()) {
            Optional<ByteBuffer> next = nextPiece();
            if (next.isEmpty()) return false;
            piece = next.get();
        }
        return true;
    }
}
