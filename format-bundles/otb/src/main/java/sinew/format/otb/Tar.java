package sinew.format.otb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.ByteRuns;
import sinew.format.common.Limits;
import sinew.format.common.Texts;

/** Finds the files of a tar archive, each of which is a block that describes it and then blocks of its bytes. */
final class Tar {
    private static final int BLOCK_BYTES = 512;
    private static final int NAME_BYTES = 100;
    private static final int SIZE_AT = 124;
    private static final int SIZE_BYTES = 12;
    private static final int CHECKSUM_AT = 148;
    private static final int CHECKSUM_BYTES = 8;
    private static final int MOST_BYTES_HELD = 8 << 20;

    /** Where a file's bytes are. */
    record Entry(long at, long size) {
        byte[] read(Source archive) throws IOException {
            byte[] bytes = new byte[Limits.check(size, MOST_BYTES_HELD, "bytes of description")];
            try (ByteRuns in = new ByteRuns(archive.open(), ByteOrder.LITTLE_ENDIAN)) {
                if (!in.skip(at) || !in.has(bytes.length)) throw cutShort();
                in.bytes().get(bytes);
                return bytes;
            }
        }
    }

    private Tar() {}

    static BadInputException cutShort() {
        return new BadInputException("it is cut short; copy it again");
    }

    static boolean isHeader(byte[] block) {
        if (block.length < BLOCK_BYTES) return false;
        int sum = 0;
        for (int i = 0; i < BLOCK_BYTES; i++) {
            sum += i >= CHECKSUM_AT && i < CHECKSUM_AT + CHECKSUM_BYTES ? ' ' : Byte.toUnsignedInt(block[i]);
        }
        return octal(block, CHECKSUM_AT, CHECKSUM_BYTES) == sum;
    }

    /** By their names without folders, up to the end or to any damage. */
    static Map<String, Entry> list(Source archive) throws IOException {
        Map<String, Entry> entries = new LinkedHashMap<>();
        byte[] header = new byte[BLOCK_BYTES];
        try (ByteRuns in = new ByteRuns(archive.open(), ByteOrder.LITTLE_ENDIAN)) {
            for (long at = BLOCK_BYTES; in.has(BLOCK_BYTES); ) {
                in.bytes().get(header);
                long size = octal(header, SIZE_AT, SIZE_BYTES);
                if (!isHeader(header)) break;
                if (size < 0) throw new BadInputException("it holds a file of over 8 GB, which is the limit");
                String path = Texts.decode(header, 0, NAME_BYTES).split("\0", 2)[0];
                String name = path.substring(1 + Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')));
                // macOS keeps a file's attributes in a hidden twin.
                if (!name.startsWith(".")) entries.putIfAbsent(name, new Entry(at, size));
                Limits.check(entries.size(), Limits.ENTRIES, "files in it");
                long padded = (size + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
                if (!in.skip(padded)) break;
                at += padded + BLOCK_BYTES;
            }
        }
        return entries;
    }

    /** Negative if the field is no such number. */
    private static long octal(byte[] header, int at, int length) {
        String digits = new String(header, at, length, ISO_8859_1).trim();
        return digits.matches("[0-7]+") ? Long.parseLong(digits, 8) : -1;
    }
}
