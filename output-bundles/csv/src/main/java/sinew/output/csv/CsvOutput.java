package sinew.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import sinew.api.Axis;
import sinew.api.Limb;
import sinew.api.Positions;
import sinew.api.output.Decision;
import sinew.api.output.DecisionCsv;
import sinew.api.output.Movement;
import sinew.api.output.Output;

/** Writes whole rows only, so that a program that follows the file never meets half of one. */
final class CsvOutput implements Output {
    private static final int LARGEST_BATCH_CHARS = 16_384;

    /** Finds room for rows with other columns. */
    interface Files {
        /** A new file, unless the present one has that header or is a stream. */
        Optional<OutputStream> replaceUnless(String header) throws IOException;
    }

    private final Files files;
    private final StringBuilder rows = new StringBuilder();
    private OutputStream out;
    private boolean empty;
    private String header = "";

    CsvOutput(OutputStream out, boolean empty, Files files) {
        this.out = out;
        this.empty = empty;
        this.files = files;
    }

    @Override
    public List<Axis> attach(Limb limb) throws IOException {
        String next = DecisionCsv.header(limb);
        if (next.equals(header)) return limb.further();
        idle();
        Optional<OutputStream> another = files.replaceUnless(next);
        if (another.isPresent()) {
            out.close();
            out = another.get();
        }
        if (empty || another.isPresent() || !header.isEmpty()) rows.append(next).append('\n');
        empty = false;
        header = next;
        return limb.further();
    }

    @Override
    public void send(Decision decision) throws IOException {
        send(decision, Movement.of(decision));
    }

    @Override
    public void send(Decision decision, Movement movement) throws IOException {
        send(decision, movement, Positions.of(decision.pose()));
    }

    @Override
    public void send(Decision decision, Movement movement, Positions joints) throws IOException {
        if (header.isEmpty()) attach(joints.limb());
        rows.append(DecisionCsv.row(decision, movement, joints)).append('\n');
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
        try {
            if (empty) attach(Limb.DEFAULT);
            idle();
        } finally {
            out.close();
        }
    }
}
