package sinew.study.delta;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sinew.core.plugin.Spec;

class SamplingTest {
    @Test
    void sixDaysHaveAllTheirOrders() {
        List<List<Integer>> orders = Orders.of(6, Orders.possible(6), new Random(1));
        assertThat(orders).hasSize(720).doesNotHaveDuplicates().startsWith(List.of(0, 1, 2, 3, 4, 5));
    }

    @Test
    void aSampleBeginsWithTheRecordedOrderAndFollowsItsSeed() {
        List<List<Integer>> orders = Orders.of(30, 4, new Random(1));
        assertThat(orders)
                .hasSize(4)
                .isEqualTo(Orders.of(30, 4, new Random(1)))
                .isNotEqualTo(Orders.of(30, 4, new Random(2)))
                .allSatisfy(order -> assertThat(order).hasSize(30).doesNotHaveDuplicates());
        assertThat(orders.get(0)).isSorted();
    }

    @Test
    void theWholeGridIsThePapers() {
        Grid grid = new Grid(Grid.WHOLE);
        List<Spec> candidates = grid.candidates(Spec.of("rf-rlsc"));
        assertThat(candidates).hasSize(2500).doesNotHaveDuplicates();
        assertThat(candidates.get(0)).hasToString("rf-rlsc:gamma=0.0005,lambda=0.0001");
        assertThat(candidates.get(2499)).hasToString("rf-rlsc:gamma=50,lambda=1000");
        assertThat(grid.candidates(Spec.of("knn"))).hasSize(49);
        assertThat(grid.candidates(Spec.of("mlp"))).hasSize(9).contains(Spec.parse("mlp:layers=100x100x100"));
    }

    @Test
    void aSettingThatTheUserGaveIsNotSearched() {
        assertThat(new Grid(4).candidates(Spec.parse("rf-rlsc:gamma=1")))
                .hasSize(4)
                .allMatch(spec -> spec.settings().values().get("gamma").equals("1"));
    }
}
