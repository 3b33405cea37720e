package sinew.feature.ar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

class AutoregressionTest {
    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(Contracts.of(new Autoregression()), Contracts.of(new Autoregression(), "fit", "ls"));
    }

    @Test
    void burgEqualsTheRecursionInNumPy() {
        Waves.assertClose(
                Features.extract(new Autoregression(), Waves.chirps(3, 128)),
                -0.0187992810937,
                0.450497822501,
                0.900771940196,
                0.0817273904028,
                0.229417092924,
                0.676272649321,
                0.127291211887,
                0.293636323562,
                0.462750849115,
                -0.146398867583,
                0.0342980510961,
                0.148459299698);
    }

    @Test
    void leastSquaresEqualsNumPysLstsq() {
        Waves.assertClose(
                Features.extract(new Autoregression(), Waves.chirps(3, 128), "fit", "ls"),
                -0.236227012197,
                -0.734427104008,
                -1.35847753399,
                -0.297015525276,
                -0.542391309231,
                -1.32210222102,
                -0.346729119931,
                -0.57945374984,
                -1.05427482437,
                -0.0916934323978,
                -0.266236022606,
                -0.522000116785,
                0.514341181289,
                0.787262273862,
                1.3004782711);
    }

    @Test
    void aSinusoidDeterminesTwoCoefficientsAndNoMore() {
        double[] sine = IntStream.range(0, 100)
                .mapToDouble(n -> 1000 + Math.sin(0.7 * n))
                .toArray();
        double first = 2 * Math.cos(0.7);
        Waves.assertClose(
                Features.extract(new Autoregression(), sine, "fit", "ls", "order", 2), first, -1, 1000 * (2 - first));
        assertThat(Features.extract(new Autoregression(), sine, "fit", "ls")).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"burg", "ls"})
    void flatChannelsGiveZeros(String fit) {
        double[][] channels = {Waves.flat(0, 40), Waves.flat(0.3, 40)};
        assertThat(Features.extract(new Autoregression(), channels, "fit", fit)).containsOnly(0);
    }

    @Test
    void aWindowTooShortForTheOrderIsRefused() {
        assertThatThrownBy(() -> new Autoregression().create(Features.setup(1, 10, "order", 10)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("11 samples");
    }
}
