package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the figures are depends on the computer, so only their meaning is checked. */
class BenchTest {
    @TempDir
    Path folder;

    @Test
    void measuresTheChosenPipelineAndSaysThatTheSignalIsSimulated() throws Exception {
        JsonObject figures = new Sinew(folder)
                .run("bench --method atdm --channels 4 --rate 1000 --seconds 0.6 --json".split(" "))
                .json()
                .getAsJsonObject();

        assertThat(figures.get("simulated").getAsBoolean()).isTrue();
        assertThat(figures.get("channels").getAsInt()).isEqualTo(4);
        assertThat(figures.getAsJsonObject("pipeline").get("features").getAsString())
                .isEqualTo("atdm");
        assertThat(figures.get("decisions").getAsInt()).isGreaterThanOrEqualTo(5);
        assertThat(figures.getAsJsonObject("latencyMicros").get("max").getAsLong())
                .isPositive();
        double slowStep = figures.getAsJsonObject("stepMicros").get("p99").getAsDouble();
        assertThat(figures.get("headroom").getAsDouble()).isCloseTo(75_000 / slowStep, withinPercentage(0.1));
    }

    @Test
    void refusesChannelsThatAreNoCount() throws Exception {
        new Sinew(folder).run("bench", "--channels", "2,5").refused("--channels", "2,5");
    }
}
