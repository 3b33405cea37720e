package sinew.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import sinew.api.Csv;
import sinew.api.Numbers;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Output;

/** Writes whole rows only, so that a program that follows the file never meets half of one. */
final class CsvOutput implements Output {
    static final String HEADER = "sample,state,label,confidence,learner,hand,flexion,rotation,grip";

    private static final int LARGEST_BATCH_CHARS = 16_384;

    private final OutputStream out;
    private final StringBuilder rows = new StringBuilder();

    CsvOutput(OutputStream out, boolean withHeader) {
        this.out = out;
        if (withHeader) rows.append(HEADER).append('\n');
    }

    @Override
    public void send(Decision decision) throws IOException {
        String row = String.join(
                ",",
                Long.toString(decision.sample()),
                Settings.spelling(decision.state()),
                Csv.field(decision.label()),
                number(decision.confidence()),
                Csv.field(decision.learner()),
                number(decision.pose().hand()),
                number(decision.pose().flexion()),
                number(decision.pose().rotation()),
                Csv.field(decision.grip()));
        rows.append(row).append('\n');
        if (rows.length() > LARGEST_BATCH_CHARS) idle();
    }

    private static String number(double value) {
        return Numbers.plain(Math.rint(value * 1e9) / 1e9);
    }

    @Override
    public void idle() throws IOException {
        if (rows.isEmpty()) return;
        byte[] bytes = rows.toString().getBytes(UTF_8);
        // Emptied first, so that a full disk does not fill the memory too.
        rows.setLength(0);
        out.write(bytes);
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            idle();
        }
    }
}
