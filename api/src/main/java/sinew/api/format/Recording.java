package sinew.api.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An open file, read a frame at a time by one thread, so that its length does not matter. */
@ConsumerType
public interface Recording extends Closeable {
    Header header();

    /**
     * Writes the next frame, or returns false at the end. A missing value is NaN.
     *
     * @throws sinew.api.BadInputException naming the line or place where the file is damaged
     */
    boolean next(double[] frame) throws IOException;

    /** The label of the frame just read; empty if it has none. Whole numbers have no decimals. */
    default String label() {
        return "";
    }

    /** The repetition of the frame just read, if the file numbers them; otherwise empty. */
    default String repetition() {
        return "";
    }

    /** Writes the continuous targets of the frame just read. */
    default void targets(double[] out) {}

    /** What was skipped, repaired or left out so far. It is complete once the end has been reached. */
    default List<String> warnings() {
        return List.of();
    }
}
