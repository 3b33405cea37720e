package sinew.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;

/** Collects the checks of one contract, and holds what they share. */
final class Suite {
    private final List<Setup> setups;
    private final Duration limit;
    private final List<Check> checks = new ArrayList<>();

    Suite(Settings settings, List<Signal> signals, Duration limit) {
        setups = signals.stream()
                .map(signal -> Setup.of(signal).withSettings(settings))
                .toList();
        this.limit = limit;
    }

    void add(String name, Action body) {
        checks.add(new Check(name, limit, body));
    }

    List<Check> checks() {
        return List.copyOf(checks);
    }

    List<Setup> setups() {
        return setups;
    }

    Duration limit() {
        return limit;
    }

    /** How long to wait, within a check, for what should happen at once. */
    Duration patience() {
        return limit.dividedBy(6);
    }

    /** The candidates that the plug-in does not refuse: at least one. */
    static <T> List<T> accepted(List<T> candidates, Consumer<T> create) {
        List<T> accepted = new ArrayList<>();
        Set<String> refusals = new LinkedHashSet<>();
        for (T candidate : candidates) {
            try {
                create.accept(candidate);
                accepted.add(candidate);
            } catch (BadInputException e) {
                // Settings.as words it so.
                String refusal = String.valueOf(e.getMessage());
                if (refusal.matches("the setting \\S+ is required")) throw Verdict.skipped(refusal);
                refusals.add(refusal);
            }
        }
        Verdict.require(!accepted.isEmpty(), "it refused every signal: " + String.join("; ", refusals));
        return accepted;
    }

    /** Adds a check that runs on each signal that the plug-in accepts. */
    void addForSignals(String name, Consumer<Setup> create, Action.On<Setup> body) {
        add(
                name,
                () -> accepted(setups, create).forEach(setup -> Verdict.within(setup.signal(), () -> body.run(setup))));
    }
}
