package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The protocol's text: lines that end in CR LF, and blocks of headers. Nothing is read past their end. */
final class Lines {
    private static final int LONGEST = 4096;
    private static final int MOST_HEADERS = 64;

    private Lines() {}

    static byte[] of(String... lines) {
        return (String.join("\r\n", lines) + "\r\n").getBytes(UTF_8);
    }

    static String read(InputStream in) throws IOException {
        var line = new ByteArrayOutputStream();
        for (int b = in.read(); b != '\n'; b = in.read()) {
            if (b < 0) throw new EOFException("it hung up");
            if (line.size() == LONGEST) throw new ProtocolException("it sent a line without end");
            line.write(b);
        }
        return line.toString(UTF_8).strip();
    }

    /** The headers up to a blank line, by their names in lower case. */
    static Map<String, String> headers(InputStream in) throws IOException {
        Map<String, String> headers = new HashMap<>();
        for (int i = 0; i < MOST_HEADERS; i++) {
            String line = read(in);
            if (line.isEmpty()) return headers;
            String[] parts = line.split(":", 2);
            if (parts.length == 2) headers.put(parts[0].strip().toLowerCase(Locale.ROOT), parts[1].strip());
        }
        throw new ProtocolException("it sent headers without end");
    }
}
