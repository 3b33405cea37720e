package sinew.evaluation;

import java.util.List;
import java.util.function.Predicate;
import sinew.core.calibration.Repetition;
import sinew.dataset.NaturalOrder;
import sinew.dataset.Selection;
import sinew.dataset.Trial;

/** The trials of one wearing of the electrodes, or some of them. */
public record Session(String name, List<Trial> trials) {
    public Session {
        trials = List.copyOf(trials);
    }

    /** The same session with only the repetitions of these numbers. */
    public Session only(Selection numbers) {
        return where(trial -> numbers.contains(trial.number()));
    }

    public Session only(String number) {
        return where(trial -> trial.number().equals(number));
    }

    public Session without(String number) {
        return where(trial -> !trial.number().equals(number));
    }

    public Session where(Predicate<Trial> wanted) {
        return new Session(name, trials.stream().filter(wanted).toList());
    }

    /** The repetition numbers that occur, in natural order. */
    public List<String> numbers() {
        return trials.stream()
                .map(Trial::number)
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }

    public List<String> labels() {
        return trials.stream().map(Trial::label).distinct().toList();
    }

    public List<Repetition> repetitions() {
        return trials.stream().map(Trial::repetition).toList();
    }

    public boolean isEmpty() {
        return trials.isEmpty();
    }

    /** What a trainer takes: the repetitions of each session that has any. */
    public static List<List<Repetition>> repetitionsOf(List<Session> sessions) {
        return sessions.stream()
                .filter(session -> !session.isEmpty())
                .map(Session::repetitions)
                .toList();
    }
}
