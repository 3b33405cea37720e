package sinew.evaluation.score;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.api.Csv;
import sinew.api.Numbers;
import sinew.dataset.Trial;

/** Writes a row for every scored window. */
public final class VerdictCsv implements Consumer<Scored> {
    /** The first columns. */
    public static final String PLACE = "subject,session,strategy,repetition,file,sample";

    private static final int DIGITS = 9;

    private final Writer out;
    private boolean begun;

    public VerdictCsv(Writer out) {
        this.out = out;
    }

    @Override
    public void accept(Scored scored) {
        try {
            for (Verdict verdict : scored.verdicts()) {
                if (!begun) out.write(header(verdict.trial()) + "\n");
                begun = true;
                out.write(place(scored, verdict) + decision(verdict) + "\n");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String header(Trial trial) {
        if (!trial.repetition().continuous()) return PLACE + ",label,predicted,confidence";
        return trial.repetition().targetNames().stream()
                .flatMap(name -> Stream.of(name, "predicted_" + name))
                .map(Csv::field)
                .collect(Collectors.joining(",", PLACE + ",", ""));
    }

    private static String place(Scored scored, Verdict verdict) {
        Trial trial = verdict.trial();
        return Stream.of(
                        scored.subject(),
                        scored.session(),
                        scored.strategy(),
                        trial.number(),
                        trial.file().name())
                .map(Csv::field)
                .collect(Collectors.joining(",", "", "," + verdict.sample()));
    }

    private static String decision(Verdict verdict) {
        if (!verdict.trial().repetition().continuous()) {
            return "," + Csv.field(verdict.trial().label()) + "," + Csv.field(verdict.predicted()) + ","
                    + Numbers.rounded(verdict.confidence(), DIGITS);
        }
        StringBuilder text = new StringBuilder();
        for (int t = 0; t < verdict.targets().length; t++) {
            text.append(',').append(Numbers.rounded(verdict.targets()[t], DIGITS));
            text.append(',').append(Numbers.rounded(verdict.estimates()[t], DIGITS));
        }
        return text.toString();
    }
}
