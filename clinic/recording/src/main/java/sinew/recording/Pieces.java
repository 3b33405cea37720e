package sinew.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.Numbers;
import sinew.core.store.RecentLimits;
import sinew.core.store.RecordingFolder;
import sinew.core.store.RecordingFolder.Piece;
import sinew.recording.file.AppendedFile;

/**
 * The flight recorder's files. A piece is written under a temporary name until it has its pipeline and some signal, so a
 * kill leaves no piece that does not open.
 */
final class Pieces implements Destination {
    private static final double USUAL_SECONDS = 600;
    private static final double SHORTEST_SECONDS = 2;

    /** Every piece repeats the calibration. It lasts until it is so many times that, which keeps the cost to 2.5%. */
    private static final int HEADS_IN_A_PIECE = 40;

    /** Pieces are short enough for so many to be kept, so that removing one leaves most. */
    private static final int FEWEST_PIECES = 8;

    /** A mark this early in a piece may be about something in the one before. */
    private static final double MARK_DELAY_SECONDS = 30;

    private final RecordingFolder folder;
    private final RecentLimits limits;
    private final Consumer<String> warnings;
    private final KeptPieces kept;
    private volatile Piece piece;
    private volatile @Nullable AppendedFile out;
    private boolean published;
    private boolean marked;
    private long head;
    private double seconds;

    Pieces(RecordingFolder folder, RecentLimits limits, Instant now, Consumer<String> warnings) throws IOException {
        this.folder = folder;
        this.limits = limits;
        this.warnings = warnings;
        Files.deleteIfExists(temporary());
        kept = new KeptPieces(folder, limits, warnings);
        piece = folder.newPiece(kept.secondsRecorded(), now);
    }

    private Path temporary() {
        return folder.path().resolve("recent.part");
    }

    @Override
    public Path file() {
        return piece.file();
    }

    @Override
    public boolean inPieces() {
        return true;
    }

    @Override
    public OutputStream begin(Instant time) throws IOException {
        close();
        if (published) kept.finished(piece, seconds);
        piece = folder.newPiece(kept.secondsRecorded(), time);
        published = false;
        marked = false;
        head = 0;
        seconds = 0;
        AppendedFile next = AppendedFile.create(temporary());
        out = next;
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                kept.makeRoom(next.size() + count, seconds);
                next.write(bytes, from, count);
            }
        };
    }

    @Override
    public void flushed(double signalSeconds) throws IOException {
        AppendedFile present = out;
        if (present == null) return;
        seconds = signalSeconds;
        if (head == 0) noteHead(present.size());
        if (published || (seconds == 0 && !marked)) return;
        present.moveTo(piece.file());
        published = true;
    }

    private void noteHead(long bytes) {
        head = bytes;
        if (head <= limits.bytes() / 4) return;
        warnings.accept("every recent recording begins with the calibration, which takes "
                + Numbers.rounded(head / 1e6, 2) + " MB of the " + Numbers.plain(limits.megabytes())
                + " that may be kept: raise --keep-megabytes");
    }

    @Override
    public void marked(double signalSeconds) throws IOException {
        if (signalSeconds < MARK_DELAY_SECONDS) kept.keepLastFinished();
        KeptPieces.keep(piece);
        marked = true;
    }

    @Override
    public double fullness() {
        AppendedFile present = out;
        if (present == null || seconds < SHORTEST_SECONDS) return 0;
        double bytes = (double) present.size();
        double usual = Math.min(seconds / USUAL_SECONDS, bytes / ((double) HEADS_IN_A_PIECE * head));
        // A size that the calibration alone fills cannot be kept, and tiny pieces would only wear the disk.
        double room = head < limits.bytes() ? (double) (limits.bytes() - head) / FEWEST_PIECES : (double) head;
        return Math.max(usual, Math.max((bytes - (double) head) / room, seconds * FEWEST_PIECES / limits.seconds()));
    }

    @Override
    public void sync() throws IOException {
        AppendedFile present = out;
        if (present != null) present.sync();
    }

    /** A piece that never had signal is no recording. */
    @Override
    public void close() throws IOException {
        AppendedFile present = out;
        out = null;
        try {
            if (present != null) present.close();
        } finally {
            Files.deleteIfExists(temporary());
        }
    }
}
