package sinew.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.format.common.Texts;

/** Brings text to a form in which digits and separators are single ASCII bytes. */
final class Encoding {
    private static final int PROBED_BYTES = 64;
    private static final int BYTES_PER_STRAY_CONTROL = 50;

    private Encoding() {}

    static boolean isText(byte[] head) {
        String text = new String(head, wide(head).orElse(StandardCharsets.ISO_8859_1));
        // A crash can leave a file padded with zeros.
        int length = text.length();
        while (length > 1 && text.charAt(length - 1) == 0) length--;
        int controls = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < ' ' && !Character.isWhitespace(c) && c != Lines.DOS_END) controls++;
        }
        return controls * BYTES_PER_STRAY_CONTROL <= length;
    }

    /** UTF-16 and UTF-32 become UTF-8; anything else passes as it is. */
    static InputStream asBytes(InputStream in) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(in, Format.HEAD_BYTES);
        byte[] head = whole.readNBytes(Format.HEAD_BYTES);
        if (!isText(head)) throw new BadInputException("it is not a text file");
        whole.unread(head);
        Optional<Charset> wide = wide(head);
        return wide.isPresent() ? new Utf8Stream(new InputStreamReader(whole, wide.get())) : whole;
    }

    private static Optional<Charset> wide(byte[] head) {
        if (Texts.hasAt(head, 0, "\377\376\0\0")) return Optional.of(Charset.forName("UTF-32LE"));
        if (Texts.hasAt(head, 0, "\0\0\376\377")) return Optional.of(Charset.forName("UTF-32BE"));
        if (Texts.hasAt(head, 0, "\377\376") || alternates(head, 1)) return Optional.of(StandardCharsets.UTF_16LE);
        if (Texts.hasAt(head, 0, "\376\377") || alternates(head, 0)) return Optional.of(StandardCharsets.UTF_16BE);
        return Optional.empty();
    }

    /** Whether most pairs of bytes are a zero and a character, as in UTF-16 without a byte-order mark. */
    private static boolean alternates(byte[] head, int zeroAt) {
        int pairs = Math.min(head.length, PROBED_BYTES) / 2;
        int fitting = 0;
        for (int i = 0; i < pairs; i++) {
            if (head[2 * i + zeroAt] == 0 && head[2 * i + 1 - zeroAt] != 0) fitting++;
        }
        return 2 * fitting > pairs;
    }

    private static final class Utf8Stream extends MadeBytes {
        private final Reader reader;
        private final char[] chars = new char[8192];

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        Optional<ByteBuffer> nextPiece() throws IOException {
            int count = reader.read(chars, 0, chars.length - 1);
            if (count < 0) return Optional.empty();
            if (Character.isHighSurrogate(chars[count - 1])) chars[count++] = (char) reader.read();
            return Optional.of(StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count)));
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
