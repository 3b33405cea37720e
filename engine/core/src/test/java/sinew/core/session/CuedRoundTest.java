package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sinew.core.calibration.Repetition;
import sinew.core.session.CuedRound.Phase;
import sinew.core.testing.ToySession;

class CuedRoundTest {
    private final ToySession toy = new ToySession();

    /** The wearer follows each prompt at once. */
    private List<Repetition> run(CuedRound round) throws InterruptedException {
        int before = toy.session.configuration().calibration().repetitions().size();
        round.run(
                toy.session,
                prompt -> toy.perform(
                        prompt.phase() == Phase.BEGIN || prompt.phase() == Phase.HOLD ? prompt.label() : "rest", 0));
        List<Repetition> all = toy.session.configuration().calibration().repetitions();
        return all.subList(before, all.size());
    }

    private static double secondsClosing(Repetition repetition, int from, int to) {
        return IntStream.range(from, to)
                        .filter(i -> Math.abs(repetition.frames()[i][0]) > 30)
                        .count()
                / 100.0;
    }

    @Test
    void aGestureKeepsItsOnsetAndReleaseAsEdgesAroundTheHold() throws InterruptedException {
        List<Repetition> kept = run(new CuedRound(List.of("rest", "close"), 2, 1, 2));
        assertThat(kept).extracting(Repetition::trim).containsExactly(0, 125, 0, 125);
        assertThat(kept).extracting(Repetition::length).containsOnly(100);
        Repetition close = kept.get(3);
        assertThat(secondsClosing(close, close.leadIn(), close.start())).isBetween(0.7, 0.8);
        assertThat(secondsClosing(close, close.start(), close.end())).isEqualTo(1);
        assertThat(secondsClosing(close, close.end(), close.frames().length)).isLessThan(0.1);
    }

    @Test
    void withoutRestsThereAreNoEdges() throws InterruptedException {
        assertThat(run(new CuedRound(List.of("close", "open"), 1, 1, 0)))
                .extracting(Repetition::trim)
                .containsExactly(0, 0);
    }
}
