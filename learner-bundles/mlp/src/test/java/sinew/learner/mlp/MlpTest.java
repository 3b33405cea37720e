package sinew.learner.mlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.learner.Examples;
import sinew.testsupport.learner.BuiltInLearner;
import sinew.testsupport.learner.Scores;

class MlpTest extends BuiltInLearner {
    private static final Examples CROSSED = Examples.ofClasses(List.of("same", "different"))
            .add("same", new double[][] {{-1, -1}, {1, 1}})
            .add("different", new double[][] {{-1, 1}, {1, -1}})
            .build();

    MlpTest() {
        super(new Mlp());
    }

    @ParameterizedTest
    @ValueSource(strings = {"20x10", "20,10", "20-10", "20, 10"})
    void twoLayersLearnWhatNoLineSeparates(String layers) throws InterruptedException {
        Network network = (Network) learner("layers", layers).fit(CROSSED);
        assertThat(Arrays.stream(network.biases()).map(row -> row.length)).containsExactly(20, 10, 2);
        assertThat(Scores.accuracy(network, CROSSED)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-5", "50x", "wide", "2.5", "99999999999"})
    void refusesLayersThatAreNoSizes(String layers) {
        assertThatThrownBy(() -> learner("layers", layers))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("100x50");
    }

    @Test
    void theGradientMatchesFiniteDifferences() {
        Network network = Network.random(3, new int[] {6, 5}, new double[] {1, 1, 1}, new Random(1));
        double[] features = {0.7, -1.2, 0.4};
        Trainer trainer = new Trainer(network, 0.001, 0);
        double loss = trainer.addGradient(features, 2);
        for (int layer = 0; layer < 3; layer++) {
            for (int input = 0; input < network.weights()[layer].length; input++) {
                double[] row = network.weights()[layer][input];
                for (int unit = 0; unit < row.length; unit++) {
                    double weight = row[unit];
                    row[unit] += 1e-7;
                    double slope = (-Math.log(Scores.of(network, 3, features)[2]) - loss) / 1e-7;
                    row[unit] = weight;
                    assertThat(trainer.gradient().weights()[layer][input][unit]).isCloseTo(slope, within(1e-5));
                }
            }
        }
    }
}
