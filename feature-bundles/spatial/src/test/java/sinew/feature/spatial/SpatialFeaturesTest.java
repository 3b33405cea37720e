package sinew.feature.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.Layout;
import sinew.api.Settings;
import sinew.api.Setup;
import sinew.api.Signal;
import sinew.numerics.Vectors;
import sinew.testsupport.plugin.Contracts;
import sinew.testsupport.plugin.Features;
import sinew.testsupport.plugin.Waves;

class SpatialFeaturesTest {
    @TestFactory
    List<DynamicNode> keepsTheContract() {
        return List.of(
                Contracts.of(new Correlation()),
                Contracts.of(new LogCovariance()),
                Contracts.of(new LogCovariance(), "patch", 3),
                Contracts.of(new LogCovariance(), "notch", true));
    }

    @Test
    void correlationEqualsNumPy() {
        Waves.assertClose(
                Features.extract(new Correlation(), Waves.chirps(3, 128)),
                0.0423630118584,
                0.00526161031397,
                0.0564503059662);
    }

    @Test
    void aFlatChannelCorrelatesWithNothing() {
        assertThat(Features.extract(new Correlation(), new double[][] {Waves.flat(0.1, 30), Waves.chirp(0, 30)}))
                .containsExactly(0);
    }

    @Test
    void logCovarianceEqualsSciPysLogm() {
        Waves.assertClose(
                Features.extract(new LogCovariance(), Waves.chirps(5, 128)),
                -0.263083403512,
                0.0867498424283,
                0.029426615406,
                0.0417194366242,
                0.013141303519,
                0.801582555902,
                0.0762109567439,
                0.0039123672287,
                0.0880349529391,
                1.51981559795,
                0.110187698965,
                -0.0473106152321,
                2.03778170647,
                0.0704874229802,
                2.43753495472);
    }

    @Test
    void theNotchHidesHumOfAnyPhaseAndLittleElse() {
        double rate = Features.setup(3, 200).signal().rate();
        double[][] clean = Waves.chirps(3, 200);
        double[][] humming = Waves.chirps(3, 200);
        for (int c = 0; c < 3; c++) {
            for (int i = 0; i < 200; i++) humming[c][i] += 40 * Math.sin(2 * Math.PI * 50 * i / rate + c);
        }
        double[] notched = Features.extract(new LogCovariance(), clean, "notch", true);
        assertThat(Features.extract(new LogCovariance(), humming, "notch", true))
                .containsExactly(notched, within(1e-9));
        assertThat(Features.extract(new LogCovariance(), clean)).containsExactly(notched, within(0.2));
        assertThat(Features.extract(new LogCovariance(), humming)[0]).isGreaterThan(notched[0] + 3);
    }

    @Test
    void theRidgeCarriesADeadChannelAndSilenceGivesZeros() {
        double[][] oneDead = {Waves.flat(2, 10), Waves.flat(0, 10)};
        Waves.assertClose(Features.extract(new LogCovariance(), oneDead), Math.log(4.02), 0, Math.log(0.02));
        assertThat(Features.extract(new LogCovariance(), new double[4][10])).containsOnly(0);
    }

    @Test
    void eachPatchIsTheLogarithmOfItsOwnChannels() {
        double[][] channels = Waves.chirps(5, 128);
        assertThat(Features.extract(new LogCovariance(), channels, "patch", 3))
                .hasSize(9)
                .startsWith(Features.extract(new LogCovariance(), Arrays.copyOfRange(channels, 0, 3)))
                .endsWith(Features.extract(new LogCovariance(), Arrays.copyOfRange(channels, 3, 5)));
    }

    @Test
    void patchesOfAGridAreTiles() {
        Setup grid = Setup.of(new Signal(64, 2000, "", Layout.grid(8, 8))).withSettings(Settings.of("patch", 4));
        assertThat(new LogCovariance().create(grid).names())
                .hasSize(160)
                .startsWith("logcov_1_1", "logcov_1_2", "logcov_1_9", "logcov_1_10", "logcov_2_2");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,2", "3,1", "8,8", "16,3", "64,20", "64,64"})
    void eigenvectorsRebuildAMatrixEvenWhereEigenvaluesRepeat(int size, int rank) {
        Random random = new Random(size);
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) matrix[i][i] = 0.01;
        for (int k = 0; k < rank; k++)
            addOuter(matrix, 1.0 / rank, random.doubles(size, -1, 1).toArray());

        SymmetricEigen eigen = new SymmetricEigen(size);
        eigen.decompose(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
        double[][] rebuilt = new double[size][size];
        for (int k = 0; k < size; k++) {
            addOuter(rebuilt, eigen.value(k), eigen.vector(k));
            assertThat(Vectors.dot(eigen.vector(k), eigen.vector(k))).isCloseTo(1, within(1e-12));
        }
        for (int i = 0; i < size; i++) assertThat(rebuilt[i]).containsExactly(matrix[i], within(1e-12));
    }

    private static void addOuter(double[][] matrix, double weight, double[] vector) {
        for (int i = 0; i < matrix.length; i++) Vectors.addScaled(matrix[i], weight * vector[i], vector);
    }
}
