package sinew.format.edf;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.api.Numbers;
import sinew.api.format.Source;
import sinew.format.common.Limits;
import sinew.format.common.Texts;
import sinew.format.common.Timeline.Event;

/** EDF+ annotations: an onset, perhaps a duration, and texts, each closed by a control character. */
final class Annotations {
    /** The standard text that tells where the samples stop and the last record's padding begins. */
    static final String END = "Recording ends";

    private static final Pattern ENTRY = Pattern.compile(
            "([+-]\\d{1,12}(?:\\.\\d++)?)(?:\\x15(\\d{1,12}(?:\\.\\d++)?))?\\x14([^\\x14\\x00]*+)\\x14(?:([^\\x14\\x00]++)\\x14)?");

    private Annotations() {}

    /** All that have a text, timed from the first sample. */
    static List<Event> read(Source source) throws IOException {
        List<Event> events = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(source.open())) {
            EdfHeader header = EdfHeader.read(in);
            List<EdfHeader.Signal> signals = header.signals().stream()
                    .filter(EdfHeader.Signal::isAnnotations)
                    .toList();
            byte[] record = new byte[header.recordBytes()];
            double origin = Double.NaN;
            while (in.readNBytes(record, 0, record.length) == record.length) {
                for (EdfHeader.Signal signal : signals) {
                    int end = signal.offset() + signal.samples() * header.variant().bytes;
                    for (Matcher entry = ENTRY.matcher(Texts.decode(record, signal.offset(), end)); entry.find(); ) {
                        double onset = Double.parseDouble(entry.group(1));
                        // The first entry of a record has no text of its own, and says when the record starts.
                        if (Double.isNaN(origin)) origin = onset;
                        String text =
                                entry.group(3).isEmpty() && entry.group(4) != null ? entry.group(4) : entry.group(3);
                        double length = entry.group(2) == null ? 0 : Double.parseDouble(entry.group(2));
                        double start = onset - origin;
                        if (!text.isEmpty())
                            events.add(new Event(start, length > 0 ? start + length : Double.POSITIVE_INFINITY, text));
                    }
                }
                Limits.check(events.size(), Limits.EVENTS, "annotations");
            }
        }
        return events;
    }

    /** When a data record starts, in seconds; NaN if it does not say. */
    static double start(EdfHeader header, byte[] record) {
        for (EdfHeader.Signal signal : header.signals()) {
            if (!signal.isAnnotations()) continue;
            int end = signal.offset() + signal.samples() * header.variant().bytes;
            Matcher entry = ENTRY.matcher(Texts.decode(record, signal.offset(), end));
            if (entry.lookingAt()) return Double.parseDouble(entry.group(1));
        }
        return Double.NaN;
    }

    static String entry(Event event) {
        String length = event.end() > event.start() ? "\025" + seconds(event.end() - event.start()) : "";
        return "+" + seconds(event.start()) + length + "\024" + event.text().replaceAll("\\p{Cc}", " ") + "\024\0";
    }

    private static String seconds(double seconds) {
        return Numbers.decimals(seconds, 7);
    }
}
