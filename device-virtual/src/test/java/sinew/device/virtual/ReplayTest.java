package sinew.device.virtual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.device.VirtualDevice;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Recordings;
import sinew.testsupport.plugin.Contracts;

class ReplayTest {
    private record File(int channels, double rate, double... values) {}

    private final Map<Path, File> files = new LinkedHashMap<>();
    private ReadOptions asked;
    private int open;
    private Supplier<List<String>> nextNames = List::of;

    private final Recordings recordings = new Recordings() {
        @Override
        public List<Path> find(String pattern) {
            return List.copyOf(files.keySet());
        }

        @Override
        public Recording open(Path path, ReadOptions options) {
            asked = options;
            open++;
            return recording(files.get(path));
        }
    };

    private Recording recording(File file) {
        List<String> named = List.copyOf(nextNames.get());
        return new Recording() {
            private int position;

            @Override
            public Header header() {
                var rate = file.rate() == 0 ? OptionalDouble.empty() : OptionalDouble.of(file.rate());
                return new Header(
                        named.isEmpty() ? Collections.nCopies(file.channels(), "") : named,
                        rate,
                        "mV",
                        false,
                        List.of());
            }

            @Override
            public boolean next(double[] frame) {
                if (position == file.values().length) return false;
                frame[0] = file.values()[position++];
                return true;
            }

            @Override
            public boolean followsGap() {
                return file.values()[position - 1] < 0;
            }

            @Override
            public void close() {
                open--;
            }
        };
    }

    private VirtualDevice replay(String settings, File... contents) throws IOException {
        for (File file : contents) files.put(Path.of("trial" + (files.size() + 1)), file);
        return new ReplayFactory(recordings).create(Settings.of((Object[]) ("file trial* " + settings).split(" ")));
    }

    private static List<Double> take(VirtualDevice device, int most) throws IOException {
        List<Double> values = new ArrayList<>();
        double[] frame = new double[device.signal().channels()];
        while (values.size() < most && device.next(frame)) values.add(frame[0]);
        return values;
    }

    @TestFactory
    DynamicNode keepsTheContract() {
        files.put(Path.of("trial"), new File(1, 200, 1, 2, 3));
        return Contracts.of(new ReplayFactory(recordings), "file", "trial");
    }

    @Test
    void aGapInAFileIsPassedOn() throws IOException {
        var device = replay("", new File(1, 200, 1, -2, 3));
        List<Boolean> gaps = new ArrayList<>();
        while (device.next(new double[1])) gaps.add(device.followsGap());
        assertThat(gaps).containsExactly(false, true, false);
    }

    @Test
    void laterFilesArePlayedInTheFirstOnesOrderOfChannels() throws IOException {
        var names = new ArrayList<>(List.of("extensor", "flexor"));
        nextNames = () -> {
            Collections.reverse(names);
            return names;
        };
        var device = replay("", new File(2, 200, 1), new File(2, 200, 5));
        double[] frame = new double[2];
        device.next(frame);
        device.next(frame);
        assertThat(frame[1]).isEqualTo(5);
    }

    @Test
    void filesArePlayedInTurnAndClosed() throws IOException {
        var device = replay("", new File(1, 200, 1, 2), new File(1, 200), new File(1, 200, 3));
        assertThat(device.signal()).isEqualTo(Signal.of(1, 200, "mV"));
        assertThat(take(device, 9)).containsExactly(1.0, 2.0, 3.0);
        assertThat(open).isZero();
    }

    @Test
    void aLoopStartsAgainUntilItIsClosed() throws IOException {
        var device = replay("loop true", new File(1, 200, 1, 2), new File(1, 200, 3));
        assertThat(take(device, 7)).containsExactly(1.0, 2.0, 3.0, 1.0, 2.0, 3.0, 1.0);
        device.close();
        assertThat(take(device, 1)).isEmpty();
        assertThat(open).isZero();
    }

    @Test
    void aLoopOfNothingEnds() throws IOException {
        assertThat(take(replay("loop true", new File(1, 200)), 1)).isEmpty();
    }

    @Test
    void aRateIsNeverGuessed() throws IOException {
        assertThatThrownBy(() -> replay("", new File(1, 0, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("trial1", "rate=");
        assertThat(open).isZero();
        assertThat(replay("rate 250").signal().rate()).isEqualTo(250);
    }

    @Test
    void aGivenRateMayRoundTheFilesButNotContradictIt() throws IOException {
        assertThat(replay("rate 200", new File(1, 199.6, 1)).signal().rate()).isEqualTo(200);
        assertThatThrownBy(() -> replay("rate 1000")).hasMessageContainingAll("199.6", "1000");
    }

    @Test
    void aFileOfAnotherWidthIsNamed() throws IOException {
        var device = replay("", new File(1, 200, 1), new File(2, 200, 2));
        assertThatThrownBy(() -> take(device, 9)).hasMessageContaining("trial2 has 2 channels");
        assertThat(open).isZero();
    }

    @Test
    void theChoiceOfColumnsReachesTheFormat() throws IOException {
        var device = replay("label last signals a,b speed max", new File(1, 200, 1));
        assertThat(asked).isEqualTo(new ReadOptions(Optional.of("last"), List.of(), List.of("a", "b")));
        assertThat(device.speed()).isInfinite();
    }

    @Test
    void theNumbersThatTheUserPickedReachTheFormat() throws IOException {
        files.put(Path.of("trial"), new File(3, 200, 1));
        new ReplayFactory(recordings)
                .create(Settings.of("file", "trial"), List.of(2, 3), 0)
                .close();
        assertThat(asked.channels()).containsExactly(2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "fast", "1,5"})
    void aWrongSpeedIsRefused(String speed) {
        assertThatThrownBy(() -> replay("speed " + speed, new File(1, 200, 1))).hasMessageContaining("or max");
    }
}
