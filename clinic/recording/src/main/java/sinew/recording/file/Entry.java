package sinew.recording.file;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import sinew.api.Touch;

/** One thing in a recording. Samples come before the decisions that were made on them. */
public sealed interface Entry
        permits Snapshot,
                DecisionRow,
                Entry.Frame,
                Entry.Auxiliary,
                Entry.Gap,
                Entry.Labels,
                Entry.Joints,
                Entry.Placed,
                Entry.Touched,
                Entry.Loss,
                Entry.Mark,
                Entry.Event {
    /** The next sample of all the device's channels. */
    record Frame(double[] values) implements Entry {}

    /** A sample of an auxiliary stream, which comes before the frame of that index and goes with it. */
    record Auxiliary(String stream, long frame, double[] values) implements Entry {}

    /** The next frame does not follow the last. */
    record Gap() implements Entry {}

    /** What the numbers of labels mean from here on. */
    record Labels(List<String> names) implements Entry {}

    /** The joints were set to a hand's read-back position. */
    record Placed(Map<String, Double> joints) implements Entry {}

    /** What the hand's touch sensors read from the next step on. */
    record Touched(Touch touch) implements Entry {}

    /** The recorder fell behind. Nothing can be run again until the next {@link Snapshot}. */
    record Loss() implements Entry {}

    /** The ids of the joints that decisions have from here on. */
    record Joints(List<String> ids) implements Entry {}

    /** A text in a stream of markers. */
    record Mark(String stream, String text) implements Entry {}

    /** An event that a replay does not need, or a pipeline that was not made into a {@link Snapshot}. */
    record Event(String name, JsonObject json) implements Entry {}
}
