package sinew.device.ads1298.hackeeg;

import java.nio.charset.StandardCharsets;

/**
 * Picks samples, in MessagePack or JSON Lines, and replies out of the bridge's bytes, however they are split and
 * whatever lies between them. Its memory is fixed, and samples allocate nothing.
 */
public final class HackEegDecoder {
    /** Takes what was found. */
    public interface Listener {
        /** The chip's frame begins at {@code frame}, and is valid during the call. */
        void sample(int micros, int number, byte[] bytes, int frame);

        /** A sample came whose payload is not 35 bytes long. */
        default void wrongLength(int length) {}

        default void reply(Reply reply) {}
    }

    private static final int LONGEST_LINE = 512;
    private static final int MORE_NEEDED = 0;
    private static final int HEADER = Payload.PACKED_HEADER.length;

    private final Listener listener;
    private final byte[] held = new byte[8 * LONGEST_LINE];
    private final byte[] decoded = new byte[LONGEST_LINE];
    private int end;

    public HackEegDecoder(Listener listener) {
        this.listener = listener;
    }

    public void accept(byte[] bytes, int offset, int length) {
        for (int taken = 0; taken < length; ) {
            int count = Math.min(length - taken, held.length - end);
            System.arraycopy(bytes, offset + taken, held, end, count);
            end += count;
            taken += count;
            scan();
        }
    }

    /** Forgets a message that has only begun. */
    public void reset() {
        end = 0;
    }

    private void scan() {
        int at = 0;
        while (at < end) {
            int used = held[at] == Payload.PACKED_HEADER[0] ? packed(at) : held[at] == '{' ? line(at) : 1;
            if (used == MORE_NEEDED) break;
            at += used;
        }
        System.arraycopy(held, at, held, 0, end - at);
        end -= at;
    }

    private int packed(int at) {
        if (!mayBeHeader(at)) return 1;
        if (end - at <= HEADER) return MORE_NEEDED;
        int length = held[at + HEADER] & 0xFF;
        if (length != Payload.BYTES) {
            listener.wrongLength(length);
            return HEADER;
        }
        int payload = at + HEADER + 1;
        int next = payload + Payload.BYTES;
        if (end < next) return MORE_NEEDED;
        // A header inside means that this sample was cut short. The last byte alone is too often a false alarm.
        for (int inner = payload; inner < next - 1; inner++) {
            if (mayBeHeader(inner)) return end - inner < HEADER ? MORE_NEEDED : inner - at;
        }
        deliver(held, payload);
        return next - at;
    }

    private boolean mayBeHeader(int at) {
        for (int i = 0; i < HEADER && at + i < end; i++) {
            if (held[at + i] != Payload.PACKED_HEADER[i]) return false;
        }
        return true;
    }

    private int line(int at) {
        for (int i = at; i < end; i++) {
            if (held[i] == '\n') {
                interpret(at, i);
                return i + 1 - at;
            }
            if (i - at == LONGEST_LINE) return 1;
            if (held[i] < ' ' && held[i] != '\r') return i - at;
        }
        return MORE_NEEDED;
    }

    /** Reads backwards, as a line that was cut short runs on into a whole one. */
    private void interpret(int start, int stop) {
        for (int i = stop - 3; i > start; i--) {
            if (held[i] == '_') { // In STATUS_CODE, and never in a sample.
                Reply.find(new String(held, start, stop - start, StandardCharsets.US_ASCII))
                        .ifPresent(listener::reply);
                return;
            }
            if (held[i] == '"' && held[i + 1] == 'D' && held[i + 2] == '"') {
                base64(i + 3, stop);
                return;
            }
        }
    }

    private void base64(int afterKey, int stop) {
        int at = afterKey;
        while (at < stop && held[at] != '"') at++;
        int length = 0;
        int bits = 0;
        int pending = 0;
        for (at++; at < stop && held[at] != '"'; at++) {
            if (held[at] == '=' || held[at] == '\\') continue; // JSON may escape a slash.
            int digit = digit(held[at]);
            if (digit < 0) return;
            pending = (pending << 6) | digit;
            bits += 6;
            if (bits >= 8) {
                bits -= 8;
                decoded[length++] = (byte) (pending >> bits);
            }
        }
        if (at >= stop) return;
        if (length == Payload.BYTES) deliver(decoded, 0);
        else listener.wrongLength(length);
    }

    private static int digit(byte letter) {
        if (letter >= 'A' && letter <= 'Z') return letter - 'A';
        if (letter >= 'a' && letter <= 'z') return letter - 'a' + 26;
        if (letter >= '0' && letter <= '9') return letter - '0' + 52;
        return letter == '+' ? 62 : letter == '/' ? 63 : -1;
    }

    private void deliver(byte[] bytes, int payload) {
        listener.sample(
                Payload.intAt(bytes, payload + Payload.MICROS),
                Payload.intAt(bytes, payload + Payload.NUMBER),
                bytes,
                payload + Payload.FRAME);
    }
}
