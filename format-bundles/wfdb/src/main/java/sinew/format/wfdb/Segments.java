package sinew.format.wfdb;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;
import sinew.format.common.GapCount;
import sinew.format.common.Names;
import sinew.format.wfdb.RecordHeader.Segment;
import sinew.format.wfdb.SignalFile.Place;

/** The frames of a record, or of its segments one after another. A segment without samples is a gap. */
final class Segments implements BlockRecording.Blocks {
    private final Source source;
    private final RecordHeader record;
    private final Iterator<Segment> segments;
    private final List<SignalLine> signals;
    private final List<SignalFile> files = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final GapCount gaps = new GapCount("segments are missing");

    /** A first segment of no frames lists the signals, of which each other segment has some, in any order. */
    private final boolean byName;

    private boolean begun;
    private boolean gap;
    private long stated;
    private long done;
    private long total;

    Segments(Source source, RecordHeader record) throws IOException {
        this.source = source;
        this.record = record;
        segments = record.segments().iterator();
        byName = segments.hasNext() && record.segments().get(0).frames() == 0;
        signals = segments.hasNext() ? header(firstNamed()).signals() : record.signals();
    }

    private Segment firstNamed() {
        return record.segments().stream()
                .filter(segment -> !segment.name().equals(RecordHeader.NOTHING))
                .findFirst()
                .orElseThrow(() -> new BadInputException("none of its segments has samples"));
    }

    List<SignalLine> signals() {
        return signals;
    }

    @Override
    public boolean next(double[] block) throws IOException {
        gap = false;
        while (!read(block)) {
            close();
            Arrays.fill(block, Double.NaN);
            if (!openNext()) {
                if (total == 0) throw new BadInputException("its signal files hold no samples");
                return false;
            }
        }
        gap &= total > 0;
        if (gap) gaps.add(total);
        total++;
        return true;
    }

    private boolean read(double[] block) throws IOException {
        if (files.isEmpty()) return false;
        for (SignalFile file : files) {
            if (stated > 0 && done == stated) {
                if (!file.checksumsAgree()) warn(file, "does not have the checksums in its header, and may be damaged");
            } else if (!file.next(block)) {
                if (stated > 0) warn(file, "is cut short after " + done + " of its " + stated + " samples");
                gap = true;
                return false;
            }
        }
        return stated == 0 || ++done <= stated;
    }

    private void warn(SignalFile file, String state) {
        warnings.add(Names.quoted(file.name()) + " " + state);
    }

    private boolean openNext() throws IOException {
        if (record.segments().isEmpty() && !begun) {
            begun = true;
            open(record.signals(), record.frames());
            return true;
        }
        if (!segments.hasNext()) return false;
        Segment segment = segments.next();
        if (segment.frames() == 0) return true;
        if (!segment.name().equals(RecordHeader.NOTHING)) open(header(segment).signals(), segment.frames());
        gap |= files.isEmpty();
        return true;
    }

    private RecordHeader header(Segment segment) throws IOException {
        RecordHeader header = RecordHeader.read(beside(segment.name() + ".hea"));
        if (header.signals().isEmpty() || header.rate() != record.rate()) throw unlike();
        return header;
    }

    private void open(List<SignalLine> lines, long frames) throws IOException {
        stated = frames;
        done = 0;
        if (!byName && lines.size() != signals.size()) throw unlike();
        List<String> names = signals.stream().map(SignalLine::name).toList();
        int[] starts = new int[signals.size() + 1];
        for (int s = 0; s < signals.size(); s++)
            starts[s + 1] = starts[s] + signals.get(s).perFrame();
        Map<String, List<Place>> byFile = new LinkedHashMap<>();
        for (int s = 0; s < lines.size(); s++) {
            SignalLine line = lines.get(s);
            int own = byName ? names.indexOf(line.name()) : s;
            if (own >= 0 && signals.get(own).perFrame() != line.perFrame()) throw unlike();
            Place place = own < 0
                    ? new Place(line, Place.NOWHERE, line.unit())
                    : new Place(line, starts[own], signals.get(own).unit());
            if (line.isStored())
                byFile.computeIfAbsent(line.file(), file -> new ArrayList<>()).add(place);
        }
        long values = 0;
        for (List<Place> places : byFile.values()) {
            for (long skew : places.stream()
                    .mapToLong(place -> place.line().skew())
                    .distinct()
                    .toArray()) {
                values += places.stream()
                        .mapToLong(place -> place.line().perFrame())
                        .sum();
                RecordHeader.checkFrame(values);
                files.add(new SignalFile(beside(places.get(0).line().file()), places, skew));
            }
        }
    }

    private Source beside(String name) throws IOException {
        return source.sibling(name)
                .orElseThrow(() -> new BadInputException(
                        "it needs the file " + Names.quoted(name) + ", which is not in the same folder"));
    }

    private static BadInputException unlike() {
        return new BadInputException("its segments differ in their signals or rates; open them one by one");
    }

    @Override
    public boolean followsGap() {
        return gap;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), gaps.warning().stream()).toList();
    }

    @Override
    public void close() throws IOException {
        for (SignalFile file : files) file.close();
        files.clear();
    }
}
