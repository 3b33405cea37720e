package sinew.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.DurableFiles;
import sinew.core.store.RecentLimits;
import sinew.core.store.RecordingFolder;
import sinew.core.store.RecordingFolder.Piece;
import sinew.recording.file.RecordingReader;

/**
 * The finished pieces, of which it removes the oldest unmarked ones. It never looks at the time of day, and does not know
 * the piece being written. For one thread.
 */
final class KeptPieces {
    /** A piece with its size, and the seconds of signal up to its end. */
    private record Kept(Piece piece, long bytes, long end) {}

    private final RecordingFolder folder;
    private final RecentLimits limits;
    private final Consumer<String> warnings;
    /** Oldest first. */
    private final List<Kept> removable = new ArrayList<>();

    private long bytes;
    private long secondsRecorded;
    private @Nullable Piece lastFinished;

    KeptPieces(RecordingFolder folder, RecentLimits limits, Consumer<String> warnings) throws IOException {
        this.folder = folder;
        this.limits = limits;
        this.warnings = warnings;
        List<Piece> pieces = folder.pieces();
        if (!pieces.isEmpty()) {
            Piece newest = pieces.get(pieces.size() - 1);
            secondsRecorded = after(newest, secondsIn(newest.file()));
        }
        list();
    }

    /** A damaged or unreadable piece counts as far as it can be read, and stops no later session. */
    private static double secondsIn(Path file) {
        double seconds = 0;
        try (InputStream in = Files.newInputStream(file)) {
            RecordingReader reader = new RecordingReader(in).skipSignal().skipPipelines();
            while (reader.next().isPresent()) seconds = reader.signalSeconds();
            return reader.signalSeconds();
        } catch (IOException | BadInputException damaged) {
            return seconds;
        }
    }

    private static long after(Piece piece, double seconds) {
        return piece.secondsBefore() + Math.max(1, Math.round(seconds));
    }

    /** The folder is read again for every piece, since a user may have removed files or released a mark. */
    private void list() throws IOException {
        List<Piece> pieces = folder.pieces();
        removable.clear();
        bytes = 0;
        long marked = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            long size = sizeOf(piece.file());
            long end = i + 1 < pieces.size() ? pieces.get(i + 1).secondsBefore() : secondsRecorded;
            bytes += size;
            if (piece.marked()) marked += size;
            else removable.add(new Kept(piece, size, end));
        }
        if (marked > limits.bytes() / 2) {
            warnings.accept("marked recordings take " + Numbers.rounded(marked / 1e6, 3) + " MB of the "
                    + Numbers.plain(limits.megabytes()) + " that may be kept: move some out of " + folder.path());
        }
    }

    private static long sizeOf(Path file) throws IOException {
        try {
            return Files.size(file);
        } catch (NoSuchFileException removedMeanwhile) {
            return 0;
        }
    }

    /** In all pieces so far, removed ones included. */
    long secondsRecorded() {
        return secondsRecorded;
    }

    void finished(Piece piece, double seconds) throws IOException {
        secondsRecorded = after(piece, seconds);
        lastFinished = piece;
        list();
    }

    static void keep(Piece piece) throws IOException {
        if (!piece.marked()) DurableFiles.replace(piece.keepFile(), nothing -> {});
    }

    /** The piece that this session finished last, if it is still there. */
    void keepLastFinished() throws IOException {
        Optional<Piece> last = Optional.ofNullable(lastFinished).filter(piece -> Files.exists(piece.file()));
        if (last.isPresent()) keep(last.get());
    }

    /** Removes pieces until those that are left, and one of this size and length, are within the limits. */
    void makeRoom(long presentBytes, double presentSeconds) {
        while (!removable.isEmpty()) {
            Kept oldest = removable.get(0);
            boolean old = (double) (secondsRecorded - oldest.end()) + presentSeconds >= limits.seconds();
            if (!old && bytes + presentBytes <= limits.bytes()) return;
            removable.remove(0);
            if (!oldest.piece().marked()) remove(oldest);
        }
    }

    private void remove(Kept kept) {
        try {
            Files.deleteIfExists(kept.piece().file());
            bytes -= kept.bytes();
        } catch (IOException e) {
            warnings.accept("an old recording cannot be removed: " + PluginFailure.describe(e));
        }
    }
}
