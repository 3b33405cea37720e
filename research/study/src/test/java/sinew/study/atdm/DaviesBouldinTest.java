package sinew.study.atdm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class DaviesBouldinTest {
    private static final List<double[]> FIRST = List.of(new double[][] {{0, 0}, {1, 2}, {2, 1}});
    private static final List<double[]> SECOND = List.of(new double[][] {{5, 5}, {6, 4}});
    private static final List<double[]> THIRD = List.of(new double[][] {{9, 0}, {7, 1}, {8, 3}, {10, 1}});

    @Test
    void equalsScikitLearnAndIgnoresAClassWithoutRows() {
        assertThat(DaviesBouldin.of(List.of(FIRST, SECOND, List.of(), THIRD))).isCloseTo(0.4599904207, within(1e-9));
    }

    @Test
    void classesThatCannotBeToldApartGetNoGoodScore() {
        assertThat(DaviesBouldin.of(List.of(FIRST, FIRST, THIRD))).isInfinite();
        assertThat(DaviesBouldin.of(List.of(FIRST))).isNaN();
    }
}
