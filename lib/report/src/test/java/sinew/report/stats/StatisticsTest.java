package sinew.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import sinew.report.stats.Scores.Point;

/** The expected values are SciPy's and scikit-learn's, or worked by hand. */
class StatisticsTest {
    private static final Offset<Double> CLOSE = within(1e-8);
    private static final double[] AFTER = {.91, .85, .78, .95, .88, .70, .83};
    private static final List<double[]> ROWS = List.of(
            new double[][] {{2.5, 2.4, .5}, {.5, .7, 1.9}, {2.2, 2.9, .1}, {1.9, 2.2, 1}, {3.1, 3, .2}, {1, 1.1, 1.2}});
    private static final double[] NEW_ROW = {1.5, 1.6, .3};

    @Test
    void errorAndDensityEqualSciPy() {
        Sample sample = new Sample(AFTER);
        assertThat(sample.standardError()).isCloseTo(0.0316012572, CLOSE);
        assertThat(new double[] {sample.density(.7), sample.density(.85), sample.density(1)})
                .containsExactly(new double[] {1.4872610298, 4.1106381683, 1.1149683389}, CLOSE);
    }

    @Test
    void pcaEqualsScikitLearnUpToSign() {
        Projection pca = Projection.pca(ROWS);
        assertProjects(pca, new double[] {0.7643588229, 0.1628225307, 0.1146006208}, new double[] {
            -0.2877264946, -0.4405033635, 0.5718908462
        });
        assertThat(pca.explained(0)).isCloseTo(0.962588342, CLOSE);
        assertThat(pca.explained(1)).isCloseTo(0.0272186746, CLOSE);
        assertThat(pca.explained(2)).isCloseTo(0.0101929834, CLOSE);
    }

    @Test
    void kernelPcaEqualsScikitLearnUpToSign() {
        assertProjects(Projection.kernelPca(ROWS, 0.3), new double[] {-0.4411706844, 0.1292716176}, new double[] {
            0.130686637, 0.3967052728
        });
    }

    private static void assertProjects(Projection projection, double[] firstRow, double[] newRow) {
        for (int c = 0; c < firstRow.length; c++) {
            double first = projection.project(ROWS.get(0))[c];
            double sign = Math.signum(first * firstRow[c]);
            assertThat(sign * first).isCloseTo(firstRow[c], CLOSE);
            assertThat(sign * projection.project(NEW_ROW)[c]).isCloseTo(newRow[c], CLOSE);
        }
    }

    @Test
    void rowsThatNeverVaryProjectToTheOrigin() {
        assertThat(Projection.pca(List.of(NEW_ROW, NEW_ROW)).project(NEW_ROW)).containsExactly(0, 0, 0);
    }

    @Test
    void aSubjectCountsOnceHoweverOftenItWasMeasured() {
        Scores scores = new Scores(List.of(
                new Point("a", "1", "m", "", 10),
                new Point("a", "1", "m", "", 30),
                new Point("a", "2", "m", "", 40),
                new Point("b", "1", "m", "", 70)));
        assertThat(scores.subjects().values()).containsExactly(30, 70);
    }
}
