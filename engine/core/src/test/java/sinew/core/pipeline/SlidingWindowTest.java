package sinew.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sinew.api.Window;

class SlidingWindowTest {
    private final SlidingWindow window = new SlidingWindow(1, 3);

    private void push(double... samples) {
        for (double sample : samples) window.advance()[0] = sample;
    }

    @Test
    void aFrameKeepsItsPositionInTheStreamAsTheWindowMovesOn() {
        push(10, 11, 12);
        long ofTwelve = window.position() + 2;
        push(13, 14);
        assertThat(window.channel(0)).containsExactly(12, 13, 14);
        assertThat(window.position()).isEqualTo(ofTwelve).isNotNegative();
    }

    @Test
    void aCopyForWindowFiltersSharesNothingWithTheNext() {
        WindowCopy copy = new WindowCopy(1, 3);
        push(10, 11, 12);
        copy.load(window);
        assertThat(copy.position()).isEqualTo(Window.DETACHED);
    }
}
