package sinew.evaluation.score;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.api.Csv;
import sinew.api.Numbers;
import sinew.dataset.Segment;
import sinew.evaluation.stream.Headings;

/** Writes a row for every scored window. In a comparison, the name of its pipeline comes last. */
public final class WindowResultCsv implements BiConsumer<String, DetailedResult> {
    /** The first columns. */
    public static final String PLACE = "subject,session,strategy,repetition,file,sample";

    private static final int DIGITS = 9;

    private final Writer out;
    private boolean begun;

    public WindowResultCsv(Writer out) {
        this.out = out;
    }

    @Override
    public void accept(String pipeline, DetailedResult scored) {
        boolean named = !pipeline.isEmpty();
        try {
            for (WindowResult windowResult : scored.windowResults()) {
                if (!begun) out.write(header(windowResult.segment(), named) + "\n");
                begun = true;
                out.write(place(scored, windowResult) + decision(windowResult)
                        + (named ? "," + Csv.field(pipeline) : "") + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String header(Segment segment, boolean named) {
        List<String> columns = new ArrayList<>(List.of(PLACE.split(",", -1)));
        if (!segment.repetition().continuous()) columns.addAll(List.of("label", "predicted", "confidence"));
        segment.repetition().targetNames().forEach(name -> columns.addAll(List.of(name, "predicted_" + name)));
        if (named) columns.add("comparison");
        return Headings.distinct(columns).stream().map(Csv::field).collect(Collectors.joining(","));
    }

    private static String place(DetailedResult scored, WindowResult windowResult) {
        Segment segment = windowResult.segment();
        return Stream.of(
                        scored.subject(),
                        scored.session(),
                        scored.strategy(),
                        segment.number(),
                        segment.file().name())
                .map(Csv::field)
                .collect(Collectors.joining(",", "", "," + windowResult.sample()));
    }

    private static String decision(WindowResult windowResult) {
        if (!windowResult.segment().repetition().continuous()) {
            return "," + Csv.field(windowResult.segment().label()) + "," + Csv.field(windowResult.predicted()) + ","
                    + Numbers.rounded(windowResult.confidence(), DIGITS);
        }
        StringBuilder text = new StringBuilder();
        for (int t = 0; t < windowResult.targets().length; t++) {
            text.append(',').append(Numbers.rounded(windowResult.targets()[t], DIGITS));
            text.append(',').append(Numbers.rounded(windowResult.estimates()[t], DIGITS));
        }
        return text.toString();
    }
}
