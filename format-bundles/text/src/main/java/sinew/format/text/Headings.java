package sinew.format.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sinew.format.common.Units;
import sinew.format.text.Lines.Line;

/** The rows of names, units and rates that stand just above a table. Each list is empty if there is no such row. */
record Headings(List<String> names, List<String> units, List<String> rates) {
    private static final int MOST_ROWS = 12;
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(?:[#%]+|//) ?(?![,;\\t|])");
    private static final Pattern GUARDED = Pattern.compile("'[=+@-]");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,+-]+");
    private static final Pattern RULE = Pattern.compile("[-=_+:*]*");
    private static final Pattern QUANTITY = Pattern.compile("[\\d.,eE+-]+ ?(?:Hz|s)");
    private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(?i)-?|units?|a\\.?u\\.?|counts?|adc|lsb|raw|g|n|n\\.?mm?|mm|cm|m|kg|%|hz|(?:deg|rad|°|mm?)(?:/s\\S{0,2})?");

    static Headings of(Table table, Lines lines) {
        List<String> units = List.of();
        List<String> rates = List.of();
        List<Line> above = table.above();
        for (int i = above.size() - 1; i >= Math.max(0, above.size() - MOST_ROWS); i--) {
            String line = lines.text(above.get(i));
            String bare = COMMENT_MARK.matcher(line).replaceFirst("");
            List<String> cells = split(bare, table);
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            if (filled.stream().allMatch(RULE.asMatchPredicate())) continue;
            if (filled.stream().allMatch(QUANTITY.asMatchPredicate())) {
                if (filled.get(0).endsWith("Hz")) rates = cells;
            } else if (units.isEmpty() && areUnits(filled)) {
                units = cells.stream().map(Headings::unbracketed).toList();
            } else if (areNames(cells, filled.size(), table, bare.length() < line.length())) {
                return new Headings(aligned(cells, table, lines), units, rates);
            }
        }
        return new Headings(List.of(), units, rates);
    }

    private static List<String> split(String line, Table table) {
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        List<String> cells =
                new Cells(table.separator()).split(bytes, 0, bytes.length).texts();
        if (table.separator() != Cells.BLANKS || cells.size() <= table.width()) return cells;
        return List.of(WIDE_GAP.split(line.strip(), -1));
    }

    private static String unbracketed(String unit) {
        return BRACKETS.matcher(unit).replaceAll("");
    }

    /** Whether it is a unit, other than of voltage, that recordings commonly have. */
    static boolean isUnit(String text) {
        return Clock.perSecond(text).isPresent() || OTHER_UNIT.matcher(text).matches();
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running a cell as a formula. */
    static String unguarded(String cell) {
        return GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static boolean areUnits(List<String> cells) {
        int known = 0;
        int voltages = 0;
        for (String cell : cells) {
            String unit = unbracketed(cell);
            if (!Units.voltage(unit).isEmpty()) voltages++;
            else if (isUnit(unit)) known++;
        }
        return known + voltages == cells.size() || 2 * voltages > cells.size();
    }

    private static boolean areNames(List<String> cells, int filled, Table table, boolean comment) {
        long used = table.contents().stream()
                .filter(content -> content != Table.Content.NOTHING)
                .count();
        if (comment) return filled == used && cells.stream().noneMatch(NUMBER.asMatchPredicate());
        if (table.separator() == Cells.BLANKS) return filled == used || filled == used - 1;
        return 2L * filled >= used && (filled > 1 || cells.size() >= used);
    }

    /** R and pandas write no name above their row numbers, so that the names stand one place to the left. */
    private static List<String> aligned(List<String> names, Table table, Lines lines) {
        if (names.size() != table.width() - 1 || table.contents().get(names.size()) == Table.Content.NOTHING) {
            return names;
        }
        if (!Column.firstCounts(table, lines)) return names;
        List<String> shifted = new ArrayList<>(names);
        shifted.add(0, "");
        return shifted;
    }
}
