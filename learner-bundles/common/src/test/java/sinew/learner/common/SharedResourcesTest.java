package sinew.learner.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import sinew.learner.common.SharedResources.Lease;

class SharedResourcesTest {
    private final Set<Integer> open = new HashSet<>();
    private final SharedResources<String, Integer> shared = new SharedResources<>(2, open::remove);
    private int opened;

    private Lease<Integer> lease(String key, boolean works) {
        return shared.lease(key, any -> works, () -> {
            open.add(++opened);
            return opened;
        });
    }

    @Test
    void theSameKeySharesOneUntilThatNoLongerWorks() {
        assertThat(lease("a", true).resource()).isEqualTo(lease("a", true).resource());
        assertThat(lease("a", false).resource()).isEqualTo(2);
        assertThat(lease("a", true).resource()).isEqualTo(2);
    }

    @Test
    void thoseThatNobodyHoldsDoNotPileUp() {
        Lease<Integer> held = lease("held", true);
        for (int i = 0; i < 20; i++) lease("other " + i, true);

        assertThat(open).contains(held.resource()).hasSizeLessThanOrEqualTo(3);
        held.done();
        shared.close();
        assertThat(open).isEmpty();
    }
}
