package sinew.dataset;

/**
 * A repetition's place in its file.
 *
 * @param label under its new name; empty if the signal has none
 * @param start how many frames of the file come before it
 */
public record RepetitionPosition(String label, String number, long start) {
    /** The piece of this repetition that follows a gap. */
    RepetitionPosition from(long later) {
        return new RepetitionPosition(label, number, later);
    }
}
