package sinew.study.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sinew.core.calibration.Repetition;
import sinew.dataset.DataFile;
import sinew.dataset.Segment;
import sinew.evaluation.SessionData;

/** Sessions that have labels and numbers, but no signal. */
public final class Sessions {
    private Sessions() {}

    public static Segment segment(String label, int number) {
        DataFile file = new DataFile(label, Path.of(label), Map.of());
        return new Segment(file, Integer.toString(number), 0, Repetition.labelled(label, new double[0][], 0, 0, label));
    }

    public static SessionData of(int name, int rounds) {
        List<Segment> segments = new ArrayList<>();
        for (int round : Sampling.upTo(rounds))
            segments.addAll(List.of(segment("open", round), segment("close", round)));
        return new SessionData(Integer.toString(name), segments);
    }

    public static StudyWarnings notesInto(List<String> said) {
        return new StudyWarnings(said::add);
    }
}
