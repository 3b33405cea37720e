package sinew.recording.review;

import java.util.Map;
import sinew.recording.clock.Period;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Outline.Part;

/** What can be asked of a patient's recordings. A text that is not given is empty. */
public sealed interface Question {
    /** The time zone of the times in it and in its answer. */
    String zone();

    default WallClock clock() {
        return WallClock.in(zone());
    }

    /**
     * All that happened in one day.
     *
     * @param time any time in the day; without one, the latest day that was recorded
     * @param day the day that is meant if the time names none
     */
    record OfDay(String time, String day, String zone) implements Question {}

    /**
     * The signal, scores and joints of some seconds.
     *
     * @param time its middle
     * @param pipeline options for another pipeline to compare with
     * @param now true to compare with the model in force, under those options
     */
    record OfMoment(String time, double seconds, Source source, Map<String, String> pipeline, boolean now, String zone)
            implements Question {}

    /** The repetitions of rest that a stretch makes for the model in force. */
    record OfStretch(Period period, Source source, String zone) implements Question {}

    /** A place in a recording, which says which is meant where a clock that was set back showed a time twice. */
    record Source(String recording, long sample) {
        public static final Source ANY = new Source("", 0);

        boolean isIn(Part part) {
            return recording.equals(String.valueOf(part.file().getFileName()))
                    && sample >= part.firstSample()
                    && sample <= part.lastSample();
        }
    }
}
