package sinew.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import sinew.api.output.Decision;
import sinew.api.output.DecisionCsv;
import sinew.api.output.Movement;
import sinew.api.output.Output;

/** Writes whole rows only, so that a program that follows the file never meets half of one. */
final class CsvOutput implements Output {
    private static final int LARGEST_BATCH_CHARS = 16_384;

    private final OutputStream out;
    private final StringBuilder rows = new StringBuilder();

    CsvOutput(OutputStream out, boolean withHeader) {
        this.out = out;
        if (withHeader) rows.append(DecisionCsv.HEADER_WITH_MOVEMENT).append('\n');
    }

    @Override
    public void send(Decision decision) throws IOException {
        send(decision, Movement.of(decision));
    }

    @Override
    public void send(Decision decision, Movement movement) throws IOException {
        rows.append(DecisionCsv.row(decision, movement)).append('\n');
        if (rows.length() > LARGEST_BATCH_CHARS) idle();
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
    public boolean idlesOnTimer() {
        return false;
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
