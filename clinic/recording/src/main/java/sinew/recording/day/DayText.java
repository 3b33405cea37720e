package sinew.recording.day;

import java.io.PrintStream;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.cli.ControlCharacters;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;

/** Each day for a terminal: a line for everything that happened, and then its totals. */
public record DayText(WallClock clock, PrintStream out) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEEE uuuu-MM-dd", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TENTH = DateTimeFormatter.ofPattern("HH:mm:ss.S", Locale.ROOT);

    /** The times of wear are told without shorter breaks than this. */
    private static final long BREAK_MILLIS = 5 * 60_000;

    public void print(Day all) {
        Set<LocalDate> dates = new LinkedHashSet<>();
        for (Episode episode : all.episodes()) {
            LocalDate last = clock.dayOf(episode.period().to() - 1);
            for (LocalDate date = clock.dayOf(episode.time()); !date.isAfter(last); date = date.plusDays(1))
                dates.add(date);
        }
        String before = "";
        for (LocalDate date : dates) {
            out.println(before + DATE.format(date) + ", " + clock.zone().getId());
            Day day = all.during(Period.of(date, clock.zone()));
            day.episodes().forEach(this::line);
            totals(day);
            before = "\n";
        }
    }

    private void line(Episode episode) {
        String lasting = duration(episode.period().seconds());
        if (episode.fact() instanceof Fact.Moved moved) {
            String travel = " from " + percent(moved.from()) + " to " + percent(moved.to()) + " in " + lasting;
            line(episode, moved.label(), moved.joint() + travel);
        } else if (episode.fact() instanceof Fact.Held held) {
            line(episode, held.fault() ? "(fault)" : "(hold)", held.reason() + ", for " + lasting);
        } else if (episode.fact() instanceof Fact.Noted noted) {
            line(episode, "(" + noted.kind() + ")", noted.text());
        }
    }

    private void line(Episode episode, String what, String details) {
        row(TENTH.format(clock.at(episode.time())), what + " ".repeat(Math.max(1, 10 - what.length())) + details);
    }

    private void totals(Day day) {
        out.println();
        row("worn", duration(Day.seconds(day.worn())) + timesOfWear(day.worn()));
        row("movements", day.movements().size() + counts(day.movements(), fact -> ((Fact.Moved) fact).label()));
        row("holds", pauses(day.holds()));
        row("faults", pauses(day.faults()));
        double[] drift = day.drift().stream()
                .mapToDouble(one -> ((Fact.Drifted) one.fact()).drift())
                .toArray();
        row("drift", drift.length == 0 ? "none was recorded" : drift(drift));
    }

    private static String drift(double[] values) {
        double most = 0;
        for (double value : values) most = Math.max(most, value);
        return Numbers.decimals(values[0], 2) + " at first, " + Numbers.decimals(most, 2) + " at most, "
                + Numbers.decimals(values[values.length - 1], 2) + " at last";
    }

    private void row(String name, String text) {
        out.println("  " + name + " ".repeat(12 - name.length()) + ControlCharacters.spell(text));
    }

    private String timesOfWear(List<Episode> worn) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < worn.size(); i++) {
            if (i == 0 || breakAfter(worn, i - 1))
                text.append(i == 0 ? ": " : ", ")
                        .append(MINUTE.format(clock.at(worn.get(i).time())));
            if (i == worn.size() - 1 || breakAfter(worn, i))
                text.append(" to ")
                        .append(MINUTE.format(clock.at(worn.get(i).period().to())));
        }
        return text.toString();
    }

    private static boolean breakAfter(List<Episode> worn, int i) {
        return Math.abs(worn.get(i + 1).time() - worn.get(i).period().to()) >= BREAK_MILLIS;
    }

    private static String pauses(List<Episode> all) {
        if (all.isEmpty()) return "0";
        return all.size() + ", for " + duration(Day.seconds(all)) + counts(all, fact -> ((Fact.Held) fact).cause());
    }

    private static String counts(List<Episode> all, Function<Fact, String> name) {
        Map<String, Long> counts = all.stream()
                .map(Episode::fact)
                .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty()) return "";
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", ": ", ""));
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static String duration(double seconds) {
        if (seconds < 9.95) return Math.round(10 * seconds) / 10.0 + " s";
        if (seconds < 99.5) return Math.round(seconds) + " s";
        long minutes = Math.round(seconds / 60);
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
