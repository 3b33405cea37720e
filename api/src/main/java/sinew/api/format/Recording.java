package sinew.api.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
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

    /**
     * True if signal is missing just before the frame just read, as after a torn line or a drop-out. No window spans a
     * gap. Never fill one in, and name it in the {@link #warnings}.
     */
    default boolean followsGap() {
        return false;
    }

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

    /** The value of {@code --signals} that gives so many channels, if a model may have been trained on such a choice. */
    default Optional<String> signalsFor(int channels) {
        return Optional.empty();
    }

    /** What was skipped, repaired or left out so far. It is complete once the end has been reached. */
    default List<String> warnings() {
        return List.of();
    }
}
