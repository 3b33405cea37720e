package sinew.assessment.design;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import sinew.api.BadInputException;
import sinew.core.plugin.PluginFailure;

/** Gathers what is wrong with a protocol, so that one refusal lists it all. */
final class Mistakes {
    private static final int MOST_SHOWN = 20;

    /** A refusal that knows its line. */
    static final class AtLine extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int line;

        AtLine(int line, String cause) {
            super(cause);
            this.line = line;
        }
    }

    private record Mistake(int line, String cause) {}

    private final String source;
    private final Set<Mistake> found = new LinkedHashSet<>();

    Mistakes(String source) {
        this.source = source;
    }

    void add(int line, String cause) {
        found.add(new Mistake(line, cause));
    }

    /** Empty if the work is refused. That is put down to the line, unless the refusal knows a better one. */
    <T> Optional<T> attempt(int line, Supplier<T> work) {
        return attempt(line, "", work);
    }

    <T> Optional<T> attempt(int line, String circumstances, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (AtLine e) {
            add(e.line, circumstances + e.getMessage());
        } catch (BadInputException | PluginFailure e) {
            add(line, circumstances + PluginFailure.describe(e));
        }
        return Optional.empty();
    }

    void refuseIfAny() {
        if (!found.isEmpty()) throw refusal();
    }

    BadInputException refusal() {
        String list = found.stream()
                .sorted(Comparator.comparingInt(Mistake::line))
                .limit(MOST_SHOWN)
                .map(mistake -> source + ", line " + mistake.line() + ": " + mistake.cause())
                .collect(joining("\n  "));
        return new BadInputException(
                found.size() == 1 ? list : "the protocol has " + found.size() + " mistakes:\n  " + list);
    }
}
