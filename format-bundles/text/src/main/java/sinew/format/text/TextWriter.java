package sinew.format.text;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sinew.api.Csv;
import sinew.api.format.Header;
import sinew.api.format.Recording;

/** Writes one row of headings and then the frames. A column of seconds carries the rate. */
final class TextWriter {
    private TextWriter() {}

    static void write(Recording recording, Path file, char separator) throws IOException {
        Header header = recording.header();
        double[] frame = new double[header.channels()];
        double[] targets = new double[header.targetNames().size()];
        boolean more = recording.next(frame);
        boolean numbered = more && !recording.repetition().isEmpty();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.append(String.join(String.valueOf(separator), headings(header, numbered)))
                    .append('\n');
            StringBuilder line = new StringBuilder();
            for (long sample = 0; more; sample++, more = recording.next(frame)) {
                line.setLength(0);
                if (header.rate().isPresent())
                    append(line, (double) sample / header.rate().getAsDouble(), separator);
                for (double value : frame) append(line, value, separator);
                recording.targets(targets);
                for (double value : targets) append(line, value, separator);
                if (numbered) line.append(Csv.field(recording.repetition())).append(separator);
                if (header.labelled()) line.append(Csv.field(recording.label())).append(separator);
                line.setCharAt(line.length() - 1, '\n');
                out.append(line);
            }
        }
    }

    private static List<String> headings(Header header, boolean numbered) {
        List<String> headings = new ArrayList<>();
        if (header.rate().isPresent()) headings.add("time (s)");
        for (int c = 0; c < header.channels(); c++) {
            String name = header.channelNames().get(c);
            if (name.isEmpty()) name = "ch" + (c + 1);
            if (!header.unit().isEmpty()) name += " (" + header.unit() + ")";
            // A heading that is a number would be taken for a sample.
            headings.add(name.chars().allMatch(Character::isDigit) ? "ch" + name : name);
        }
        for (String target : header.targetNames()) headings.add(("target " + target).strip());
        if (numbered) headings.add("repetition");
        if (header.labelled()) headings.add("label");
        return headings.stream().map(Csv::field).toList();
    }

    private static void append(StringBuilder line, double value, char separator) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) line.append((long) value);
        else line.append(value);
        line.append(separator);
    }
}
