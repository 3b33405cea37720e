package sinew.format.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.Limits;

/** Turns a table with a row for each channel, which has to be held in memory, into one with a column for each. */
final class ChannelRows extends MadeBytes {
    private static final int MOST_BYTES = 64 << 20;
    private static final int FEWEST_SAMPLES = 100;
    private static final int SAMPLES_PER_CHANNEL = 4;

    /** Up to so many columns may be a grid's channels, unless there are no more rows than an armband has channels. */
    private static final int LARGEST_GRID = 520;

    private static final int LARGEST_ARMBAND = 16;
    private static final int PROBED_BYTES = 256;

    /** The part of a line that has yet to be read. */
    private static final class Row {
        final byte[] bytes;
        int at;

        Row(byte[] bytes) {
            this.bytes = bytes;
        }
    }

    private final List<Row> rows;
    private final char separator;
    private final ByteArrayOutputStream out;

    private ChannelRows(List<Row> rows, char separator, ByteArrayOutputStream above) {
        this.rows = rows;
        this.separator = separator;
        out = above;
    }

    /** Empty unless the file has a few very long rows of numbers, and no names above them. */
    static Optional<ChannelRows> of(byte[] head, Source source) throws IOException {
        if (!mayBe(head)) return Optional.empty();
        try (Lines lines = new Lines(Encoding.asBytes(source.open()), MOST_BYTES)) {
            lines.stream();
            return read(lines);
        }
    }

    private static boolean mayBe(byte[] head) {
        int start = 0;
        for (int at = 0; at <= head.length; at++) {
            if (at < head.length && head[at] != '\n' && head[at] != '\r') continue;
            if (at - start >= 2 * FEWEST_SAMPLES - 1
                    && cells(head, start, at, separator(head, start, at)) >= FEWEST_SAMPLES) {
                return true;
            }
            start = at + 1;
        }
        return false;
    }

    private static Optional<ChannelRows> read(Lines lines) throws IOException {
        ByteArrayOutputStream above = new ByteArrayOutputStream();
        List<Row> rows = new ArrayList<>();
        char separator = ',';
        int samples = 0;
        long size = 0;
        while (lines.next()) {
            byte[] line = Arrays.copyOfRange(lines.buffer(), lines.start(), lines.end());
            if (rows.isEmpty()) separator = separator(line, 0, line.length);
            int cells = Cells.isComment(line, 0, line.length) ? 1 : cells(line, 0, line.length, separator);
            if (cells >= FEWEST_SAMPLES) {
                if (rows.isEmpty() && !isNumbers(line, separator)) return Optional.empty();
                rows.add(new Row(line));
                samples = Math.max(samples, cells);
                int most = samples > LARGEST_GRID ? samples / SAMPLES_PER_CHANNEL : LARGEST_ARMBAND;
                if (rows.size() > most) return Optional.empty();
            } else if (rows.isEmpty()) {
                above.write(line);
                above.write('\n');
            } else if (cells > 1) {
                return Optional.empty();
            }
            size += line.length;
            if (size > MOST_BYTES) {
                if (samples <= Limits.COLUMNS) return Optional.empty();
                throw new BadInputException("it has a row for each channel, and the limit for such a table is "
                        + (MOST_BYTES >> 20) + " MB; save it with a column for each");
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(new ChannelRows(rows, separator, above));
    }

    private static char separator(byte[] line, int from, int to) {
        String start = new String(line, from, Math.min(to - from, PROBED_BYTES), StandardCharsets.ISO_8859_1);
        for (char candidate : "\t;|,".toCharArray()) {
            if (start.indexOf(candidate) != start.lastIndexOf(candidate)) return candidate;
        }
        return Cells.BLANKS;
    }

    /** How many cells are not empty. */
    private static int cells(byte[] line, int from, int to, char separator) {
        int count = 0;
        for (int at = from; at < to; at++) {
            if (line[at] != separator && (at == from || line[at - 1] == separator)) count++;
        }
        return count;
    }

    private static boolean isNumbers(byte[] line, char separator) {
        Cells cells = new Cells(separator).split(line, 0, Math.min(line.length, 2 * PROBED_BYTES));
        return 2 * cells.numbers() > cells.count();
    }

    int channels() {
        return rows.size();
    }

    @Override
    Optional<ByteBuffer> nextPiece() {
        if (rows.stream().allMatch(row -> row.at >= row.bytes.length)) return Optional.empty();
        for (int r = 0; r < rows.size(); r++) {
            if (r > 0) out.write(separator);
            copyCell(rows.get(r));
        }
        out.write('\n');
        ByteBuffer piece = ByteBuffer.wrap(out.toByteArray());
        out.reset();
        return Optional.of(piece);
    }

    private void copyCell(Row row) {
        while (row.at < row.bytes.length && row.bytes[row.at] == ' ') row.at++;
        int end = row.at;
        for (boolean quoted = false; end < row.bytes.length && (quoted || row.bytes[end] != separator); end++) {
            quoted ^= row.bytes[end] == '"';
        }
        if (end > row.at) out.write(row.bytes, row.at, end - row.at);
        row.at = Math.min(row.bytes.length, end + 1);
    }
}
