package sinew.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Sends what any bundle logs through SLF4J to the {@link LogFile}, while one is open. Sinew's own loggers have names
 * without a dot, and are kept from INFO up, as are those under {@code sinew.} and {@code plugin.}; a library's from WARN.
 */
public final class LogProvider implements SLF4JServiceProvider {
    private static volatile @Nullable LogFile file;

    /** Begins the log in that folder. Closing the result writes what is left, and ends it. */
    static AutoCloseable open(Path folder) {
        try {
            LogFile opened = LogFile.open(folder, LogFile.USUAL_BYTES);
            file = opened;
            return () -> {
                file = null;
                opened.close();
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return FileLogger::new;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0.99";
    }

    @Override
    public void initialize() {}

    private static final class FileLogger extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1;

        /** A plug-in's warnings are for the user too. What goes wrong in a library reaches them as an error. */
        private final boolean shown;

        private final boolean informs;

        FileLogger(String name) {
            this.name = name;
            shown = name.equals("sinew") || name.startsWith("sinew.");
            informs = shown || name.startsWith("plugin.") || !name.contains(".");
        }

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return false;
        }

        @Override
        public boolean isInfoEnabled() {
            return informs && file != null;
        }

        @Override
        public boolean isWarnEnabled() {
            return shown || file != null;
        }

        @Override
        public boolean isErrorEnabled() {
            return isWarnEnabled();
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return FileLogger.class.getName();
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable thrown) {
            String text = String.valueOf(MessageFormatter.basicArrayFormat(pattern, arguments));
            if (shown && level != Level.INFO) System.err.println(level + " " + LogFile.escape(text));
            LogFile open = file;
            if (open != null) open.add(new LogFile.Entry(Instant.now(), level, name, text, thrown));
        }
    }
}
