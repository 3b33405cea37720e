package sinew.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import sinew.api.BadInputException;
import sinew.format.common.Limits;

/** A sheet as lines of cells with tabs between them. A line has the number of its row, so messages can name it. */
final class SheetText extends InputStream {
    private static final int MOST_ROWS = 1 << 24;
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final double MOST_DAYS = 3e6;
    private static final double MICROSECONDS_IN_DAY = 86_400e6;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSS", Locale.ROOT);

    private final Workbook book;
    private final Part sheet;
    private final StringBuilder line = new StringBuilder();
    private ByteBuffer pending = ByteBuffer.allocate(0);
    private int row;
    private int tabs;
    private int mostTabs;
    private int filledRows;

    SheetText(Workbook book, Workbook.Sheet sheet) throws IOException {
        this.book = book;
        this.sheet = new Part(sheet.part());
    }

    @Override
    public int read() {
        return fill() ? Byte.toUnsignedInt(pending.get()) : -1;
    }

    @Override
    public int read(byte[] into, int at, int length) {
        int count = 0;
        while (count < length && fill()) {
            int step = Math.min(length - count, pending.remaining());
            pending.get(into, at + count, step);
            count += step;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean fill() {
        while (!pending.hasRemaining()) {
            if (!sheet.next()) return false;
            if (sheet.starts("row")) pending = ByteBuffer.wrap(readRow().getBytes(UTF_8));
        }
        return true;
    }

    /** A file leaves out empty rows and cells, and may leave out the places of the others. */
    private String readRow() {
        int number = Math.max(row + 1, whole(sheet.attribute("r")));
        String above = "\n".repeat(Limits.check(number, MOST_ROWS, "rows") - row - 1);
        row = number;
        line.setLength(0);
        tabs = 0;
        for (int column = -1; sheet.next() && !sheet.ends("row"); ) {
            if (!sheet.starts("c")) continue;
            column = Math.max(column + 1, column(sheet.attribute("r")));
            String cell = readCell();
            if (!cell.isEmpty()) append(column, cell);
        }
        if (line.isEmpty()) return above + "\n";
        filledRows++;
        mostTabs = Math.max(mostTabs, tabs);
        return above + line + "\t".repeat(mostTabs - tabs) + "\n";
    }

    private void append(int column, String cell) {
        Limits.check(column + 1L, Limits.COLUMNS, "columns");
        for (; tabs < column; tabs++) line.append('\t');
        Limits.check(line.append(cell).length(), Limits.LINE_BYTES, "characters in a row");
    }

    private String readCell() {
        String type = sheet.attribute("t");
        int style = whole(sheet.attribute("s"));
        String value = "";
        while (sheet.next() && !sheet.ends("c")) {
            if (sheet.ends("v")) value = sheet.text().toString().strip();
            else if (sheet.starts("is")) value = sheet.runs("is");
        }
        if (value.isEmpty()) return value;
        if (type.equals("s")) return plain(book.text(whole(value)));
        return (type.isEmpty() || type.equals("n")) && book.showsTime(style) ? time(value) : plain(value);
    }

    /** Nothing in a cell may end it, or its line. */
    private static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= ' ' && text.charAt(i) != '"') continue;
            return '"' + text.replaceAll("\\p{Cntrl}", " ").replace("\"", "\"\"") + '"';
        }
        return text;
    }

    /** A time is stored as a number of days. */
    private String time(String value) {
        try {
            double days = Double.parseDouble(value);
            if (!(days >= 0 && days < MOST_DAYS)) return value;
            LocalDateTime time = DAY_ZERO.plus(Math.round(days * MICROSECONDS_IN_DAY), ChronoUnit.MICROS);
            return (days < 1 ? "" : time.toLocalDate() + " ") + TIME.format(time);
        } catch (NumberFormatException e) {
            throw new BadInputException("a cell in row " + row + " is damaged; save the workbook again", e);
        }
    }

    /** Negative if it is no small whole number. */
    private static int whole(String digits) {
        boolean fits = !digits.isEmpty() && digits.length() < 10;
        for (int i = 0; fits && i < digits.length(); i++) fits = digits.charAt(i) >= '0' && digits.charAt(i) <= '9';
        return fits ? Integer.parseInt(digits) : -1;
    }

    /** From 0, of a place such as {@code AB12}; negative without one. */
    private static int column(String place) {
        int column = 0;
        for (int i = 0; i < Math.min(place.length(), 4) && place.charAt(i) >= 'A' && place.charAt(i) <= 'Z'; i++) {
            column = 26 * column + place.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    /** Whether the sheet has so many rows that are not empty. It reads them. */
    boolean hasRows(int count) {
        while (filledRows < count && fill()) pending.position(pending.limit());
        return filledRows >= count;
    }

    @Override
    public void close() throws IOException {
        sheet.close();
    }
}
