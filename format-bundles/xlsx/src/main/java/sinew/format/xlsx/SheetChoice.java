package sinew.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sinew.format.common.SignalChoice.narrowed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.Format;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.FileHandover;
import sinew.format.common.Names;
import sinew.format.common.PartChoice;
import sinew.format.xlsx.Workbook.Sheet;

/** Finds the sheet that has the EMG. A short sheet beside it is taken for notes, which may state the rate. */
final class SheetChoice {
    private static final int SHORTEST_RECORDING = 32;
    private static final int MOST_BYTES_OF_NOTES = 1 << 16;

    /** Opens a text. */
    private interface Opener {
        InputStream open() throws IOException;
    }

    /** The text format reads from a stream alone. */
    private record Lines(String name, Opener opener) implements Source {
        @Override
        public InputStream open() throws IOException {
            return opener.open();
        }

        @Override
        public Path file() throws IOException {
            throw new IOException("a sheet is no file");
        }
    }

    private final Workbook book;
    private final Format text;
    private final List<Sheet> filled = new ArrayList<>();
    private final List<Sheet> tables = new ArrayList<>();

    SheetChoice(Workbook book, Format text) throws IOException {
        this.book = book;
        this.text = text;
        for (Sheet sheet : book.sheets()) {
            try (SheetText rows = new SheetText(book, sheet)) {
                if (rows.hasRows(1)) filled.add(sheet);
                if (rows.hasRows(SHORTEST_RECORDING)) tables.add(sheet);
            }
        }
    }

    Recording open(ReadOptions options) throws IOException {
        PartChoice choice = PartChoice.of(names(book.sheets()), options);
        Sheet sheet = choice.named().isPresent()
                ? book.sheets().get(names(book.sheets()).indexOf(choice.named().get()))
                : find();
        List<Sheet> others =
                filled.stream().filter(other -> !other.equals(sheet)).toList();
        List<String> warnings = new ArrayList<>();
        if (choice.named().isEmpty() && !others.isEmpty()) {
            warnings.add("the sheet " + Names.quoted(sheet.name()) + " was read, and not " + Names.list(names(others))
                    + "; --signals names another");
        }
        Recording rows = text.open(lines(sheet), others.isEmpty() && isColumn(sheet, choice) ? options : choice.rest());
        return FileHandover.owning(rows, () -> {
            OptionalDouble rate = rows.header().rate();
            return new SheetRecording(rows, rate.isPresent() ? rate : rateInNotes(others, warnings), warnings);
        });
    }

    /** Where there is no other sheet to choose, a name that a column has too means the column. */
    private boolean isColumn(Sheet sheet, PartChoice choice) throws IOException {
        return choice.named().isPresent()
                && header(lines(sheet), new ReadOptions(Optional.empty(), List.of(), List.of(sheet.name())))
                        .isPresent();
    }

    private Lines lines(Sheet sheet) {
        return new Lines(sheet.name(), () -> new SheetText(book, sheet));
    }

    private Sheet find() throws IOException {
        if (filled.isEmpty()) throw new BadInputException("its sheets are empty");
        List<Sheet> found = narrowed(narrowed(filled, tables::contains), sheet -> !sheet.hidden());
        found = narrowed(found, sheet -> Names.isEmg(sheet.name()));
        if (found.size() == 1) return found.get(0);
        List<Sheet> numeric = new ArrayList<>();
        List<Sheet> named = new ArrayList<>();
        for (Sheet sheet : found) {
            Optional<Header> header = header(lines(sheet), ReadOptions.NONE);
            if (header.isPresent()) numeric.add(sheet);
            if (header.isPresent() && header.get().channelNames().stream().anyMatch(Names::isEmg)) named.add(sheet);
        }
        found = narrowed(narrowed(found, numeric::contains), named::contains);
        if (found.size() == 1) return found.get(0);
        throw new BadInputException(
                "the EMG could be in any of the sheets " + Names.list(names(found)) + ". Name one with --signals");
    }

    /** Empty if the text is no table of numbers. */
    private Optional<Header> header(Source lines, ReadOptions options) throws IOException {
        try (Recording recording = text.open(lines, options)) {
            return Optional.of(recording.header());
        } catch (BadInputException noTable) {
            return Optional.empty();
        }
    }

    /** The notes are put above a made-up table, where the text format looks for a rate. */
    private OptionalDouble rateInNotes(List<Sheet> others, List<String> warnings) throws IOException {
        for (Sheet sheet : others) {
            if (tables.contains(sheet)) continue;
            String notes;
            try (SheetText rows = new SheetText(book, sheet)) {
                notes = new String(rows.readNBytes(MOST_BYTES_OF_NOTES), UTF_8);
            }
            byte[] table = (notes.replaceAll("(?m)^", "# ") + "\n3\n1\n2\n").getBytes(UTF_8);
            OptionalDouble rate = header(
                            new Lines(sheet.name(), () -> new ByteArrayInputStream(table)), ReadOptions.NONE)
                    .map(Header::rate)
                    .orElse(OptionalDouble.empty());
            if (rate.isEmpty()) continue;
            warnings.add("the rate of " + Numbers.rounded(rate.getAsDouble(), 7) + " Hz is from the sheet "
                    + Names.quoted(sheet.name()));
            return rate;
        }
        return OptionalDouble.empty();
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::name).toList();
    }
}
