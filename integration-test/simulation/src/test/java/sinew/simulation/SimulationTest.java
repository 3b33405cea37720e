package sinew.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** {@code -Dsinew.runs} and {@code -Dsinew.seed} choose how many seeds are run, and from which. */
class SimulationTest {
    @Test
    void aJointMovesOnlyBecauseTheWearerAskedJustNow() {
        long first = Long.getLong("sinew.seed", 0);
        for (long seed = first; seed < first + Long.getLong("sinew.runs", 2000); seed++) {
            assertThat(Simulation.run(seed)).isEmpty();
        }
    }
}
