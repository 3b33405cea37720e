package sinew.api.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import sinew.api.BadInputException;
import sinew.api.Settings;

/** The service of a file format. It may be called from several threads at once. */
@ConsumerType
public interface Format {
    /** How many of a file's first bytes {@link #match} is shown, if it has that many. */
    int HEAD_BYTES = 2048;

    /** How sure a format is that a file is its own. The surest one reads it. */
    enum Match {
        NO,
        /** It might be, as any text might be a table. */
        POSSIBLE,
        /** It has the signature of a container, such as HDF5. */
        SIGNATURE,
        /** It has the signature of a format within a container, such as MATLAB 7.3. */
        EXACT
    }

    /** The usual endings of such files, in lower case and without the dot. */
    List<String> extensions();

    /**
     * The endings of files that belong to the file of the same name with one of the {@link #extensions}, as samples belong
     * to their header. Sinew opens that file in their place, and counts the recording once.
     */
    default List<String> companionExtensions() {
        return List.of();
    }

    /**
     * True if a folder stands for files of this format only where it holds none of a format that answers false. Such files
     * often lie beside their exports, or hold something other than a recording.
     */
    default boolean yieldsInFolders() {
        return false;
    }

    Match match(byte[] head);

    /**
     * This format with the settings of {@code --format ID:KEY=VALUE}, for files that do not describe themselves. The format
     * checks them.
     */
    default Format withSettings(Settings settings) {
        if (settings.values().isEmpty()) return this;
        throw new BadInputException("it has no settings");
    }

    /**
     * Opens a file, which is only ever read.
     *
     * @throws BadInputException if it is damaged, too large, or does not say which signal to take; Sinew puts the file's
     *     name before the message
     */
    Recording open(Source source, ReadOptions options) throws IOException;

    /** Writes the rest of a recording to a file, in the variant that its ending names. */
    default void write(Recording recording, Path file) throws IOException {
        throw new BadInputException("this format can be read but not written");
    }

    /** What {@link #write} would not keep of such a recording, such as "the labels", to warn the user. */
    default List<String> omissions(Header header) {
        return List.of();
    }
}
