package sinew.evaluation.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import sinew.cli.Outcome;
import sinew.evaluation.stream.RowWriter;

/** Standard output for long tables. Unlike a print stream it fails loudly, so that work stops when nobody reads on. */
final class StandardOutput extends OutputStream {
    @FunctionalInterface
    interface Table {
        void writeTo(RowWriter rows) throws IOException, InterruptedException;
    }

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean readerLeft;

    private StandardOutput() {}

    /** Gives the exit status. A reader that has seen enough, as {@code head} does, is no failure. */
    static int print(Table table) throws IOException, InterruptedException {
        StandardOutput output = new StandardOutput();
        try (RowWriter rows = new RowWriter(output)) {
            table.writeTo(rows);
        } catch (IOException e) {
            if (!output.readerLeft) throw e;
        }
        return Outcome.DONE;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            // Java gives no error number, only the system's words for it.
            readerLeft = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
            throw new IOException("cannot write the result: " + e.getMessage(), e);
        }
    }
}
