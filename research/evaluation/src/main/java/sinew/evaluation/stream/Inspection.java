package sinew.evaluation.stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.core.signal.Finite;
import sinew.dataset.NaturalOrder;
import sinew.dataset.SignalReader;
import sinew.report.chart.Json;

/**
 * What is in a file.
 *
 * @param labels those that occur, in natural order
 */
public record Inspection(String format, Header header, long samples, List<String> labels, List<String> warnings) {
    private static final int MOST_LABELS = 1000;
    private static final int MOST_SHOWN = 24;
    private static final String UNKNOWN = "not stated";

    /** Reads the file to its end, since only that shows its length and any damage. */
    public static Inspection of(SignalReader reader) throws InterruptedException {
        double[] frame = new double[reader.header().channels()];
        Set<String> labels = new TreeSet<>(NaturalOrder.INSTANCE);
        String last = "";
        long gaps = 0;
        while (reader.next(frame)) {
            if (Thread.interrupted()) throw new InterruptedException();
            if (!Finite.samples(frame)) gaps++;
            if (reader.label().equals(last)) continue;
            last = reader.label();
            if (!last.isEmpty() && labels.size() < MOST_LABELS) labels.add(last);
        }
        List<String> warnings = new ArrayList<>(reader.warnings());
        if (gaps > 0) warnings.add("a value is missing or not finite in " + gaps + " of the samples");
        if (labels.size() == MOST_LABELS) warnings.add("only the first " + MOST_LABELS + " labels are listed");
        return new Inspection(reader.format(), reader.header(), reader.samples(), List.copyOf(labels), warnings);
    }

    private boolean namesChannels() {
        return !header.channelNames().stream().allMatch(String::isEmpty);
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("format", format);
        json.addProperty("channels", header.channels());
        json.add("rate", rateJson());
        json.addProperty("samples", samples);
        json.add("channelNames", namesChannels() ? Json.texts(header.channelNames()) : JsonNull.INSTANCE);
        json.addProperty("unit", header.unit().isEmpty() ? null : header.unit());
        json.add("labels", header.labelled() ? Json.texts(labels) : JsonNull.INSTANCE);
        json.add("warnings", Json.texts(warnings));
        return json;
    }

    private JsonElement rateJson() {
        if (header.rate().isEmpty()) return JsonNull.INSTANCE;
        return new JsonPrimitive(new BigDecimal(Numbers.plain(header.rate().getAsDouble())));
    }

    /** A line for each fact, for a person. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("format    " + format);
        lines.add("channels  " + header.channels() + (namesChannels() ? ": " + some(header.channelNames()) : ""));
        if (header.rate().isPresent()) {
            double rate = header.rate().getAsDouble();
            lines.add("rate      " + Numbers.rounded(rate, 7) + " Hz");
            lines.add("samples   " + samples + " (" + Numbers.rounded(samples / rate, 5) + " s)");
        } else {
            lines.add("rate      " + UNKNOWN + "; other commands need --rate HZ");
            lines.add("samples   " + samples);
        }
        lines.add("unit      " + (header.unit().isEmpty() ? UNKNOWN : header.unit()));
        lines.add("labels    " + (labels.isEmpty() ? "none" : some(labels)));
        warnings.forEach(warning -> lines.add("warning   " + warning));
        // A file's own text must not steer the terminal.
        lines.replaceAll(line -> line.replaceAll("\\p{Cc}", " "));
        return lines;
    }

    private static String some(List<String> texts) {
        String shown = String.join(", ", texts.subList(0, Math.min(MOST_SHOWN, texts.size())));
        return texts.size() > MOST_SHOWN ? shown + " and " + (texts.size() - MOST_SHOWN) + " more" : shown;
    }
}
