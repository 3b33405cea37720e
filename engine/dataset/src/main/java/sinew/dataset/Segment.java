package sinew.dataset;

import sinew.core.calibration.Repetition;

/**
 * A repetition in memory, with its place in the data set.
 *
 * @param number the repetition's number, as text for a {@link Selection}
 * @param start how many frames of the file come before the repetition; its lead-in is among them
 */
public record Segment(DataFile file, String number, long start, Repetition repetition) {
    public String subject() {
        return file.subject();
    }

    public String session() {
        return file.session();
    }

    public String label() {
        return repetition.label();
    }
}
