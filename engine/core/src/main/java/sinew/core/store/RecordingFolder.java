package sinew.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A patient's recordings: whole ones, which stay, and the flight recorder's pieces, of which only the latest do. A
 * running session may remove a piece at any time after it has been listed.
 */
public record RecordingFolder(Path path) {
    private static final String KEEP = ".keep";
    private static final Pattern PIECE = Pattern.compile("recent-(\\d{9,15})-[^/]*Z\\.xdf");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /**
     * One file of a recording.
     *
     * @param secondsBefore how much signal all earlier pieces had, which orders pieces whatever the clock did
     */
    public record Piece(Path file, long secondsBefore) {
        /** While this file exists, the piece is kept. */
        public Path keepFile() {
            return file.resolveSibling(file.getFileName() + KEEP);
        }

        public boolean marked() {
            return !Files.notExists(keepFile());
        }
    }

    /** True of a file that only says that a piece is to be kept. */
    public static boolean isKeepFile(Path file) {
        return file.toString().endsWith(KEEP);
    }

    /** Oldest first. */
    public List<Piece> pieces() throws IOException {
        List<Piece> pieces = new ArrayList<>();
        for (Path file : files()) {
            Matcher name = PIECE.matcher(String.valueOf(file.getFileName()));
            if (name.matches()) pieces.add(new Piece(file, Long.parseLong(name.group(1))));
        }
        pieces.sort(Comparator.comparingLong(Piece::secondsBefore));
        return pieces;
    }

    /** The recordings that are no pieces, by name. One may cover the same time as some pieces. */
    public List<Path> wholeRecordings() throws IOException {
        return files().stream()
                .filter(file ->
                        !PIECE.matcher(String.valueOf(file.getFileName())).matches())
                .toList();
    }

    /** The whole recordings, and then the pieces. */
    public List<Path> all() throws IOException {
        return Stream.concat(wholeRecordings().stream(), pieces().stream().map(Piece::file))
                .toList();
    }

    /** The reverse of {@link #all}. */
    public List<Path> latestFirst() throws IOException {
        List<Path> all = new ArrayList<>(all());
        Collections.reverse(all);
        return all;
    }

    /** The name of a piece that begins then. */
    public Piece newPiece(long secondsBefore, Instant time) {
        return new Piece(
                path.resolve(String.format(Locale.ROOT, "recent-%09d-%s.xdf", secondsBefore, TIME.format(time))),
                secondsBefore);
    }

    /** A name for a new whole recording. A computer without a clock of its own may start at the same time twice. */
    public Path freeName(Instant time) {
        String stem = TIME.format(time);
        Path file = path.resolve(stem + ".xdf");
        for (int number = 2; Files.exists(file); number++) file = path.resolve(stem + "_" + number + ".xdf");
        return file;
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(path)) return List.of();
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().endsWith(".xdf") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }
}
