package sinew.evaluation;

import java.util.List;
import java.util.Optional;
import sinew.dataset.NaturalOrder;
import sinew.dataset.Selection;

/** One wearer's sessions in memory, oldest first. */
public record Subject(String name, List<SessionData> sessions) {
    public Subject {
        sessions = List.copyOf(sessions);
    }

    /** Every session, with only the repetitions of these numbers. Some may be left empty. */
    public List<SessionData> only(Selection numbers) {
        return sessions.stream().map(session -> session.only(numbers)).toList();
    }

    /** Likewise, the sessions of all the other subjects among these. */
    List<SessionData> others(List<Subject> all, Selection numbers) {
        return all.stream()
                .filter(other -> !other.name.equals(name))
                .flatMap(other -> other.only(numbers).stream())
                .toList();
    }

    /** The repetition numbers that occur in any session, in natural order. */
    public List<String> numbers() {
        return sessions.stream()
                .flatMap(session -> session.numbers().stream())
                .distinct()
                .sorted(NaturalOrder.INSTANCE)
                .toList();
    }

    public List<String> labels() {
        return sessions.stream()
                .flatMap(session -> session.labels().stream())
                .distinct()
                .toList();
    }

    /** Says which of the subject's classes are missing from a session, or from a part of one. */
    Optional<String> gapsIn(SessionData part) {
        List<String> present = part.labels();
        List<String> missing =
                labels().stream().filter(label -> !present.contains(label)).toList();
        if (missing.isEmpty()) return Optional.empty();
        return Optional.of(describe(part) + " lacks the " + (missing.size() == 1 ? "class " : "classes ")
                + String.join(", ", missing));
    }

    /** One of its sessions, as messages name it. */
    public String describe(SessionData session) {
        return "subject " + name + ", session " + session.name();
    }
}
