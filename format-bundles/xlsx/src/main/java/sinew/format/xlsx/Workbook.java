package sinew.format.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.Limits;

/** A workbook's sheets, and what their cells refer to: the shared texts, and the styles that show a number as a time. */
final class Workbook {
    private static final int MOST_SHEETS = 1000;
    private static final int MOST_TEXTS = 4_000_000;
    private static final int MOST_CHARACTERS = 32_000_000;
    private static final int LONGEST_NAME = 255;

    /** The numbers of the built-in formats of dates and times. */
    private static final Pattern BUILT_IN_TIME = Pattern.compile("1[4-9]|2[0-2]|4[5-7]");

    /** In a format's code: quoted or escaped words, colours and conditions. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]");

    private static final Pattern TIME_CODE = Pattern.compile("(?i)[hsdy]");

    record Sheet(String name, boolean hidden, Source part) {}

    private final Map<String, Source> parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final StringBuilder texts = new StringBuilder();
    private final BitSet timeStyles = new BitSet();
    private int[] textEnds = new int[1];
    private int textCount;

    Workbook(Map<String, Source> parts) throws IOException {
        this.parts = parts;
        if (parts.containsKey("xl/workbook.bin")) {
            throw new BadInputException("it is a binary workbook (.xlsb); save it from Excel as .xlsx or CSV");
        }
        Map<String, Source> worksheets = new HashMap<>();
        Map<String, Source> others = new HashMap<>();
        try (Part links = open("xl/_rels/workbook.xml.rels")) {
            while (links.next()) {
                if (!links.starts("Relationship")) continue;
                String target = links.attribute("Target");
                String type = links.attribute("Type");
                Source part = parts.get(target.startsWith("/") ? target.substring(1) : "xl/" + target);
                if (part == null) continue;
                if (type.endsWith("/worksheet")) worksheets.put(brief(links.attribute("Id")), part);
                if (type.endsWith("/sharedStrings")) others.put("texts", part);
                if (type.endsWith("/styles")) others.put("styles", part);
                Limits.check(worksheets.size(), MOST_SHEETS, "sheets");
            }
        }
        readSheets(worksheets);
        Source shared = others.getOrDefault("texts", parts.get("xl/sharedStrings.xml"));
        if (shared != null) readTexts(shared);
        Source styles = others.get("styles");
        if (styles != null) readStyles(styles);
    }

    private Part open(String name) throws IOException {
        Source part = parts.get(name);
        if (part == null) throw new BadInputException("it is an Office file, but no whole Excel workbook");
        return new Part(part);
    }

    private static String brief(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    private void readSheets(Map<String, Source> worksheets) throws IOException {
        Set<Source> taken = new HashSet<>();
        try (Part book = open("xl/workbook.xml")) {
            while (book.next()) {
                Source part = book.starts("sheet") ? worksheets.get(book.attribute("id")) : null;
                if (part == null || !taken.add(part)) continue;
                sheets.add(new Sheet(
                        brief(book.attribute("name")), book.attribute("state").endsWith("idden"), part));
            }
        }
        if (sheets.isEmpty()) throw new BadInputException("it has no worksheet");
    }

    private void readTexts(Source source) throws IOException {
        try (Part list = new Part(source)) {
            while (list.next()) {
                if (!list.starts("si")) continue;
                texts.append(list.runs("si"));
                if (++textCount > MOST_TEXTS || texts.length() > MOST_CHARACTERS) {
                    throw new BadInputException("it has over " + MOST_TEXTS + " different texts, or over "
                            + MOST_CHARACTERS + " characters in them, which is the limit; save it as CSV");
                }
                if (textCount == textEnds.length) textEnds = Arrays.copyOf(textEnds, 2 * textCount);
                textEnds[textCount] = texts.length();
            }
        }
    }

    private void readStyles(Source source) throws IOException {
        Set<String> ownTimes = new HashSet<>();
        try (Part styles = new Part(source)) {
            while (styles.next() && !styles.starts("cellXfs")) {
                if (!styles.starts("numFmt")) continue;
                String code =
                        LITERAL.matcher(brief(styles.attribute("formatCode"))).replaceAll("");
                if (TIME_CODE.matcher(code).find()) ownTimes.add(brief(styles.attribute("numFmtId")));
                Limits.check(ownTimes.size(), Limits.ENTRIES, "number formats");
            }
            int style = 0;
            while (styles.next() && !styles.ends("cellXfs")) {
                if (!styles.starts("xf")) continue;
                String format = styles.attribute("numFmtId");
                timeStyles.set(
                        style,
                        ownTimes.contains(format)
                                || BUILT_IN_TIME.matcher(format).matches());
                Limits.check(++style, Limits.ENTRIES, "styles");
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String text(int index) {
        if (index < 0 || index >= textCount) throw new BadInputException("a cell refers to a text that it lacks");
        return texts.substring(textEnds[index], textEnds[index + 1]);
    }

    boolean showsTime(int style) {
        return style >= 0 && timeStyles.get(style);
    }
}
