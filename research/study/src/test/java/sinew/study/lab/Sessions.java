package sinew.study.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sinew.core.calibration.Repetition;
import sinew.dataset.DataFile;
import sinew.dataset.Trial;
import sinew.evaluation.Session;

/** Sessions that have labels and numbers, but no signal. */
public final class Sessions {
    private Sessions() {}

    public static Trial trial(String label, int number) {
        DataFile file = new DataFile(label, Path.of(label), Map.of());
        return new Trial(file, Integer.toString(number), 0, Repetition.labelled(label, new double[0][], 0, 0, label));
    }

    public static Session of(int name, int rounds) {
        List<Trial> trials = new ArrayList<>();
        for (int round : Picks.upTo(rounds)) trials.addAll(List.of(trial("open", round), trial("close", round)));
        return new Session(Integer.toString(name), trials);
    }

    public static Notes notesInto(List<String> said) {
        return new Notes(said::add);
    }
}
