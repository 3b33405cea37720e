package sinew.testsupport.device;

import java.io.IOException;
import java.util.Random;

/** What a link does to bytes on their way to a decoder. */
public final class Wire {
    private static final int MOST_GARBAGE = 300;

    /** A decoder's way in. */
    @FunctionalInterface
    public interface Decoder {
        void accept(byte[] bytes, int offset, int length) throws IOException;
    }

    private Wire() {}

    /** Hands the bytes over in pieces of random sizes, up to {@code largest}. */
    public static void inPieces(byte[] bytes, int largest, Random random, Decoder decoder) throws IOException {
        for (int at = 0; at < bytes.length; ) {
            int length = Math.min(bytes.length - at, 1 + random.nextInt(largest));
            decoder.accept(bytes, at, length);
            at += length;
        }
    }

    /** A burst of random bytes, which may be empty. */
    public static byte[] garbage(Random random) {
        byte[] garbage = new byte[random.nextInt(MOST_GARBAGE)];
        random.nextBytes(garbage);
        return garbage;
    }
}
