package sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import sinew.api.Signal;
import sinew.testkit.Outcome.Status;

/** Runs single checks of a contract, found by a few words of their names. */
final class Outcomes {
    private Outcomes() {}

    static Contract quick(Object service) {
        return Contract.of(service).withSignals(Signal.of(4, 200));
    }

    /** For a check that has to wait out its patience. */
    static Contract impatient(Contract contract) {
        return contract.withTimeLimit(Duration.ofSeconds(6));
    }

    static void expect(Status status, Contract contract, String check, String reason) throws InterruptedException {
        Check found = contract.checks().stream()
                .filter(c -> c.name().contains(check))
                .findFirst()
                .orElseThrow();
        Outcome outcome = found.run();
        assertThat(outcome.status()).as("%s: %s", found, outcome).isEqualTo(status);
        assertThat(outcome.reason()).contains(reason);
    }

    static void fails(Object service, String check, String reason) throws InterruptedException {
        expect(Status.FAILED, service instanceof Contract contract ? contract : quick(service), check, reason);
    }

    static void keeps(Contract contract) throws InterruptedException {
        for (Check check : contract.checks()) {
            Outcome outcome = check.run();
            assertThat(outcome.status()).as("%s: %s", check, outcome).isIn(Status.PASSED, Status.INAPPLICABLE);
        }
    }
}
