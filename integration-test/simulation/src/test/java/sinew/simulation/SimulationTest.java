package sinew.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/**
 * Runs the real session and the real Ability Hand driver on a simulated clock, with toy stages, a wearer, and a hand
 * that has an object in it. For about 13 s in each run, a seed chooses pulled cables, noise, stalled links and threads,
 * stopped bundles, swaps, holds, calibrations and kills. {@link Rule} checks every step and every command to the hand,
 * and a breach prints its seed and the events before it. Tasks take turns on one thread, so this finds faults of order
 * and timing, but no data race.
 *
 * <p>{@code -Dsinew.runs} and {@code -Dsinew.seed} choose how many seeds are run, and from which. The script {@code
 * without-fixes} takes out each safeguard in turn, and must find a breach.
 */
class SimulationTest {
    @Test
    void aJointMovesOnlyBecauseTheWearerAskedJustNow() {
        long first = Long.getLong("sinew.seed", 0);
        for (long seed = first; seed < first + Long.getLong("sinew.runs", 2000); seed++) {
            assertThat(Simulation.run(seed)).isEmpty();
        }
    }
}
