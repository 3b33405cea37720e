package sinew.recording.day;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.RecordingFolder;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Outline.Part;
import sinew.recording.file.ClockSpan;

/**
 * A patient's recordings by clock time. It reads only those that may cover what is asked, and a file again only when
 * it has grown. One that cannot be read is warned of, and the others are still used.
 */
public final class Archive {
    private static final Outline NOTHING = new Outline(0, List.of(), List.of(), Optional.empty());

    private record Read(long bytes, Outline outline) {}

    /** A recording, and a period outside which it has nothing. */
    private record Listed(Path file, Period span) {}

    private final RecordingFolder folder;
    private final Consumer<String> warnings;
    private final Map<Path, Read> read = new ConcurrentHashMap<>();

    /** Warnings come on any thread. */
    public Archive(Path folder, Consumer<String> warnings) {
        this.folder = new RecordingFolder(folder);
        this.warnings = warnings;
    }

    public Day during(Period period) throws IOException {
        // A movement that the period cuts is told whole, from the piece beside it if need be.
        Period around = period.widenedBy(60_000);
        List<Episode> all = new ArrayList<>();
        outlines(around).forEach(outline -> all.addAll(outline.episodes()));
        return new Day(Episode.joined(all)).during(period);
    }

    /** Every part that covers some of the period, cut to it, in the order in which they were recorded. */
    public List<Part> parts(Period period) throws IOException {
        return outlines(period).stream()
                .flatMap(outline -> outline.partsDuring(period).stream())
                .toList();
    }

    /**
     * Parts that cover each recorded time of the period once, by time. Where two have the same time, the preferred one
     * is taken, or else the later.
     */
    public List<Part> cover(Period period, Predicate<Part> preferred) throws IOException {
        List<Part> parts = new ArrayList<>(parts(period));
        parts.sort(Comparator.comparing(preferred::test));
        List<Part> cover = new ArrayList<>();
        for (int i = parts.size() - 1; i >= 0; i--) {
            Part part = parts.get(i);
            Stream<Period> free = Stream.of(part.period());
            for (Part taken : cover) free = free.flatMap(rest -> rest.without(taken.period()).stream());
            cover.addAll(free.map(part::during).toList());
        }
        cover.sort(Comparator.comparingLong(part -> part.period().from()));
        return cover;
    }

    /** What to tell someone who asked for a time of this patient's that no recording covers. */
    public String whyNothing(String patient, WallClock clock) throws IOException {
        OptionalLong first = firstFrom(Long.MIN_VALUE);
        if (first.isEmpty()) {
            return patient + " has no recordings: after 'sinew patient set " + patient
                    + " --record recent', every session records itself";
        }
        Period all = new Period(first.getAsLong(), lastBefore(Long.MAX_VALUE).orElse(first.getAsLong()));
        return "nothing was recorded then: the recordings run from " + clock.readable(all);
    }

    /** The last time before that one which a recording covers. */
    public OptionalLong lastBefore(long time) throws IOException {
        Period open = new Period(Long.MIN_VALUE, time);
        for (Listed one :
                sorted(Comparator.comparingLong(listed -> ~listed.span().to()))) {
            for (Part part : partsOf(one, open))
                open = new Period(Math.max(open.from(), part.period().to()), time);
        }
        return open.from() == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(open.from() - 1);
    }

    /** The first time from that one on which a recording covers. */
    public OptionalLong firstFrom(long time) throws IOException {
        Period open = new Period(time, Long.MAX_VALUE);
        for (Listed one :
                sorted(Comparator.comparingLong(listed -> listed.span().from()))) {
            for (Part part : partsOf(one, open))
                open = new Period(time, Math.min(open.to(), part.period().from()));
        }
        return open.to() == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(open.to());
    }

    private List<Listed> sorted(Comparator<Listed> order) throws IOException {
        return listed(folder.all()).stream().sorted(order).toList();
    }

    private List<Part> partsOf(Listed one, Period period) {
        boolean wanted = period.from() < period.to() && one.span().overlaps(period);
        return wanted ? outline(one.file()).partsDuring(period) : List.of();
    }

    /** Pieces keep their own order, which is true whatever the clock did. Whole recordings go among them by time. */
    private List<Outline> outlines(Period period) throws IOException {
        List<Path> all = folder.all();
        read.keySet().retainAll(all);
        List<Path> whole = folder.wholeRecordings();
        List<Outline> ordered = new ArrayList<>(
                outlines(all.stream().filter(file -> !whole.contains(file)).toList(), period));
        for (Outline outline : outlines(whole, period)) {
            int place = 0;
            while (place < ordered.size() && start(ordered.get(place)) <= start(outline)) place++;
            ordered.add(place, outline);
        }
        return ordered;
    }

    private List<Outline> outlines(List<Path> files, Period period) {
        return listed(files).stream().filter(one -> one.span().overlaps(period)).toList().parallelStream()
                .map(one -> outline(one.file()))
                .filter(outline -> !outline.parts().isEmpty())
                .toList();
    }

    private static long start(Outline outline) {
        return outline.parts().get(0).period().from();
    }

    private static List<Listed> listed(List<Path> files) {
        return files.stream()
                .map(file -> new Listed(file, ClockSpan.of(file).orElse(Period.ALWAYS)))
                .toList();
    }

    private Outline outline(Path file) {
        try {
            long bytes = Files.size(file);
            Read known = read.get(file);
            Outline outline = known != null && known.bytes() == bytes ? known.outline() : Outline.of(file);
            read.put(file, new Read(bytes, outline));
            String used = outline.parts().isEmpty() ? " is left out: " : " is used only in part: ";
            outline.trouble().ifPresent(trouble -> warnings.accept(file + used + trouble));
            return outline;
        } catch (NoSuchFileException prunedMeanwhile) {
            return NOTHING;
        } catch (IOException e) {
            warnings.accept(file + " is left out: " + PluginFailure.describe(e));
            return NOTHING;
        }
    }
}
