package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class PromptTimingTest {
    private final PromptTiming timing = new PromptTiming();

    /** The minutes, of four hours, at which a wearer who ignores every prompt gets one. Each begins with a contraction. */
    private List<Integer> promptsIgnored(IntConsumer eachSecond) {
        List<Integer> minutes = new ArrayList<>();
        for (int second = 0; second < 4 * 3600; second++) {
            eachSecond.accept(second);
            if (second % 60 < 30 && timing.ripe(second % 60 == 0, false, second)) {
                minutes.add(second / 60);
                timing.prompted(false, second);
            }
        }
        return minutes;
    }

    @Test
    void oneLongDoubtIsOnePrompt() {
        assertThat(promptsIgnored(second -> timing.modelDoubts(true, second))).containsExactly(0);
    }

    @Test
    void aDoubtEveryMinuteIsAskedAboutEverMoreSeldom() {
        assertThat(promptsIgnored(second -> timing.modelDoubts(second % 60 == 0, second)))
                .containsExactly(0, 11, 32, 73, 154);
    }

    @Test
    void soIsALinkThatDropsEveryMinute() {
        assertThat(promptsIgnored(second -> {
                    if (second % 60 >= 30) timing.signalAbsent(second);
                    else timing.signalPresent(second);
                }))
                .containsExactly(0, 11, 32, 73, 154);
    }
}
