package sinew.launcher;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/**
 * The log of a home, in a few files of bounded size. Whoever adds an entry takes no lock and never waits for the disk:
 * one thread formats and writes them all. Only an entry's first line begins without a tab.
 */
final class LogFile implements AutoCloseable {
    static final int USUAL_BYTES = 2 << 20;
    static final int FILES = 4;
    static final int MOST_WAITING = 1000;

    private static final int LONGEST_TEXT = 2000;
    private static final int MOST_FRAMES = 60;
    private static final int MOST_CAUSES = 8;
    private static final int CLOSING_MILLIS = 2000;
    private static final Duration QUIET = Duration.ofMinutes(1);
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    record Entry(
            Instant time,
            Level level,
            String source,
            String text,
            @Nullable Throwable thrown) {}

    private final Queue<Entry> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waitingCount = new AtomicInteger();
    private final AtomicInteger dropped = new AtomicInteger();
    private final Map<String, Instant> tracesWritten = new HashMap<>();
    private final FileHandler files;
    private final Thread writer = new Thread(this::writeAll, "sinew-log");
    private volatile boolean closed;

    private LogFile(FileHandler files) {
        this.files = files;
    }

    /** Goes on with {@code sinew-0.log}, and moves each file up a number when that one has that many bytes. */
    static LogFile open(Path folder, int bytes) throws IOException {
        Files.createDirectories(folder);
        if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        FileHandler files = new FileHandler(folder.toString().replace("%", "%%") + "/sinew-%g.log", bytes, FILES, true);
        files.setEncoding("UTF-8");
        files.setFormatter(new Formatter() {
            @Override
            public String format(LogRecord record) {
                return record.getMessage();
            }
        });
        files.setErrorManager(new ErrorManager() {
            private boolean told;

            @Override
            public synchronized void error(String message, Exception e, int code) {
                if (!told) System.err.println("sinew: warning: the log in " + folder + " cannot be written: " + e);
                told = true;
            }
        });
        LogFile log = new LogFile(files);
        log.writer.setDaemon(true);
        log.writer.start();
        return log;
    }

    void add(Entry entry) {
        if (waitingCount.incrementAndGet() > MOST_WAITING) {
            waitingCount.decrementAndGet();
            dropped.incrementAndGet();
        } else {
            waiting.add(entry);
        }
        LockSupport.unpark(writer);
    }

    private void writeAll() {
        boolean last = false;
        while (!last) {
            if (!closed && waiting.isEmpty()) LockSupport.park();
            last = closed;
            while (writeNext()) waitingCount.decrementAndGet();
            int lost = dropped.getAndSet(0);
            if (lost > 0) write(new Entry(Instant.now(), Level.WARN, "log", lost + " entries were dropped", null));
        }
        files.close();
    }

    /** An entry may hold a plug-in's classes, so none is left in a variable while the thread sleeps. */
    private boolean writeNext() {
        Entry entry = waiting.poll();
        if (entry != null) write(entry);
        return entry != null;
    }

    private void write(Entry entry) {
        String trace = entry.thrown() == null ? "" : traceOf(entry.thrown());
        if (!trace.isEmpty() && isRepeat(trace, entry.time())) return;
        String head = String.join(
                " ",
                entry.time().truncatedTo(ChronoUnit.MILLIS).toString(),
                entry.level().name(),
                escape(entry.source()));
        files.publish(new LogRecord(java.util.logging.Level.INFO, head + ": " + escape(entry.text()) + "\n" + trace));
    }

    /** An output may fail alike at every step, which would soon push all else out of the log. */
    private boolean isRepeat(String trace, Instant time) {
        tracesWritten.values().removeIf(written -> written.plus(QUIET).isBefore(time));
        if (tracesWritten.size() > MOST_WAITING) tracesWritten.clear();
        return tracesWritten.putIfAbsent(trace, time) != null;
    }

    private static String traceOf(Throwable thrown) {
        StringBuilder trace = new StringBuilder();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        try {
            for (Throwable one = thrown;
                    one != null && seen.size() < MOST_CAUSES && seen.add(one);
                    one = one.getCause()) {
                trace.append(seen.size() == 1 ? "\t" : "\tCaused by: ")
                        .append(escape(one.toString()))
                        .append('\n');
                StackTraceElement[] frames = one.getStackTrace();
                for (int i = 0; i < Math.min(frames.length, MOST_FRAMES); i++) {
                    trace.append("\t\tat ").append(escape(frames[i].toString())).append('\n');
                }
            }
        } catch (RuntimeException | LinkageError unloaded) {
            trace.append("\t(the rest cannot be read)\n");
        }
        return trace.toString();
    }

    /** Text as one line of bounded length, which can neither pass for another entry nor steer a terminal. */
    static String escape(String text) {
        String bounded = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
        return UNPRINTABLE
                .matcher(bounded)
                .replaceAll(found -> String.format("\\\\u%04x", found.group().codePointAt(0)));
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(writer);
        boolean interrupted = Thread.interrupted();
        try {
            writer.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
