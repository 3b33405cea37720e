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
    private static final Pattern RULE = Pattern.compile("[-=_+:*]*|(?:UN)?CAL|RAW");
    private static final Pattern QUANTITY = Pattern.compile("[\\d.,eE+-]+ ?(?:k?Hz|m?s|samples)");
    private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");
    private static final Pattern STATEMENT = Pattern.compile("\\p{L}[^:=]{0,60}+[:=]");

    static Headings of(Table table, Lines lines, Legend legend) {
        List<String> names = List.of();
        List<String> units = List.of();
        List<String> rates = List.of();
        List<Line> above = table.above();
        for (int i = above.size() - 1; i >= Math.max(0, above.size() - MOST_ROWS); i--) {
            String line = lines.text(above.get(i));
            String bare = COMMENT_MARK.matcher(line).replaceFirst("");
            boolean comment = bare.length() < line.length();
            List<String> cells = split(bare, table);
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            if (above.get(i).equals(table.counts().orElse(null))) continue;
            if (filled.stream().allMatch(RULE.asMatchPredicate()) || Legend.isKeyed(line)) continue;
            if (filled.stream().allMatch(QUANTITY.asMatchPredicate())) {
                if (filled.get(0).endsWith("Hz") && (filled.size() > 1 || cells.size() > 1)) rates = cells;
            } else if (units.isEmpty() && names.isEmpty() && areUnits(filled)) {
                units = unbracketed(cells);
            } else if (!names.isEmpty()) {
                // The row taken for names may be one of units that are mostly unknown. Units may also stand on top.
                if (cells.size() != names.size() || comment) break;
                if (units.isEmpty() && filled.size() > 1 && areUnits(filled)) units = unbracketed(cells);
                else if (units.isEmpty() && names.stream().anyMatch(Headings::isVoltage) && filled.size() > 1) {
                    units = unbracketed(names);
                    names = cells;
                }
                break;
            } else if (areNames(cells, filled.size(), table, comment)
                    && !states(bare, comment, table)
                    && !(comment && legend.hasNames())) {
                names = cells;
            }
        }
        return new Headings(names.isEmpty() ? names : aligned(names, table, lines), units, rates);
    }

    /** Whether a line that has as many cells as the table only happens to, and states a fact. */
    private static boolean states(String line, boolean comment, Table table) {
        if (table.usedWidth() > 1 && table.separator() != Cells.BLANKS) return false;
        return (comment && STATEMENT.matcher(line).lookingAt())
                || new Preamble(List.of(line)).rate().isPresent();
    }

    private static List<String> split(String line, Table table) {
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        List<String> cells =
                new Cells(table.separator()).split(bytes, 0, bytes.length).texts();
        if (table.separator() != Cells.BLANKS || cells.size() <= table.width()) return cells;
        return List.of(WIDE_GAP.split(line.strip(), -1));
    }

    private static List<String> unbracketed(List<String> units) {
        return units.stream().map(Headings::unbracketed).toList();
    }

    private static String unbracketed(String unit) {
        return BRACKETS.matcher(unit).replaceAll("");
    }

    private static boolean isVoltage(String cell) {
        return !Units.voltage(unbracketed(cell)).isEmpty();
    }

    static boolean isAnyUnit(String cell) {
        return isVoltage(cell) || Units.isUnit(cell) || Units.isUnit(unbracketed(cell));
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running a cell as a formula. */
    static String unguarded(String cell) {
        return GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static boolean areUnits(List<String> cells) {
        return cells.stream().allMatch(Headings::isAnyUnit)
                || 2 * cells.stream().filter(Headings::isVoltage).count() > cells.size();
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
