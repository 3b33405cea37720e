package sinew.format.c3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.format.Format.Match;
import sinew.format.testing.Contents;
import sinew.format.testing.Mutations;
import sinew.testsupport.Shared;

class C3dFormatTest {
    private final C3dFormat c3d = new C3dFormat();

    @TempDir
    Path folder;

    private Contents read(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("a.c3d"), bytes);
        assertThat(Contents.match(c3d, file)).isEqualTo(Match.EXACT);
        return Contents.read(c3d, file);
    }

    private static C3dFile intel(int channels) {
        return new C3dFile(Processor.INTEL, false, channels);
    }

    private static int noise(int sample, int channel) {
        return (sample * 7919 + channel * 31) % 201 - 100;
    }

    private static byte[] gaitTrial(Processor processor, boolean reals) {
        return new C3dFile(processor, reals, 4)
                .texts("ANALOG:LABELS", "Plate 1", "Biceps", "Goniometer", "Triceps")
                .texts("ANALOG:UNITS", "V", "mV", "deg", "uV")
                .reals("ANALOG:SCALE", 1, 0.25, 1, -500)
                .reals("ANALOG:GEN_SCALE", 0.5)
                .reals("ANALOG:RATE", 200)
                .integers("ANALOG:OFFSET", 0, 2048, 0, -4)
                .integers("FORCE_PLATFORM:USED", 1)
                .integers("FORCE_PLATFORM:CHANNEL", 1)
                .frames(20, 20, C3dFormatTest::noise);
    }

    @Test
    void aFileOfAnalogChannelsAloneHasItsKnownValues() throws IOException {
        Contents analog = Contents.read(c3d, Shared.path("data/misread/analog.c3d"));
        assertThat(analog.shape()).isEqualTo("200 x 2 at 1000.0 Hz in mV");
        assertThat(analog.frames()[0]).containsExactly(new double[] {0.0017, 0.068}, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"INTEL, false", "INTEL, true", "DEC, false", "DEC, true", "MIPS, false", "MIPS, true"})
    void theEmgOfEveryKindOfFileIsScaledAndTheRestLeftOut(Processor processor, boolean reals) throws IOException {
        Contents trial = read(gaitTrial(processor, reals));
        assertThat(trial.shape()).isEqualTo("40 x 2 at 200.0 Hz in mV");
        assertThat(trial.allWarnings()).contains("Plate 1", "Goniometer");
        for (int i = 0; i < 40; i++) {
            assertThat(trial.frames()[i])
                    .containsExactly(new double[] {(noise(i, 1) - 2048) / 8.0, (noise(i, 3) + 4) / -4.0}, within(1e-9));
        }
    }

    @Test
    void decsNumbersAreThoseOfItsManuals() {
        ByteBuffer numbers = ByteBuffer.wrap(new byte[] {-128, 0x40, 0, 0, 0x20, (byte) 0xc1, 0, 0})
                .order(Processor.DEC.order());
        assertThat(Processor.DEC.real(numbers, 0)).isEqualTo(1);
        assertThat(Processor.DEC.real(numbers, 4)).isEqualTo(-2.5);
    }

    @Test
    void unsignedSamplesAreKnownByTheirFormatOrTheirOffset() throws IOException {
        assertThat(read(intel(1).texts("ANALOG:FORMAT", "UNSIGNED").frames(1, 1, (i, c) -> 40_000))
                        .frames()[0])
                .containsExactly(40_000);
        assertThat(read(intel(1).integers("ANALOG:OFFSET", 32_768).frames(1, 1, (i, c) -> 32_760 + 10 * i))
                        .frames())
                .isDeepEqualTo(new double[][] {{-8}, {2}});
    }

    @Test
    void aDescriptionMarksTheEmg() throws IOException {
        Contents trial = read(intel(3).texts("ANALOG:LABELS", "Voltage.1", "Voltage.2", "ACCX1")
                .texts("ANALOG:DESCRIPTIONS", "Generic analog", "Trigno EMG", "Trigno EMG")
                .frames(20, 20, C3dFormatTest::noise));
        assertThat(trial.header().channelNames()).containsExactly("Voltage.2");
    }

    @Test
    void listsGoOnPast255Channels() throws IOException {
        Contents grid = read(intel(256)
                .texts(
                        "ANALOG:LABELS",
                        IntStream.range(0, 255).mapToObj(c -> "EMG" + c).toArray(String[]::new))
                .texts("ANALOG:LABELS2", "EMG last")
                .reals("ANALOG:SCALE", DoubleStream.generate(() -> 1).limit(255).toArray())
                .reals("ANALOG:SCALE2", 3)
                .frames(2, 2, (i, c) -> 5));
        assertThat(grid.header().channelNames()).hasSize(256).endsWith("EMG last");
        assertThat(grid.frames()[0]).startsWith(5).endsWith(15);
    }

    @Test
    void aTrialOfOver65535FramesIsReadWholeHoweverItSaysSo() throws IOException {
        int frames = 70_001;
        C3dFile vicon =
                intel(1).integers("TRIAL:ACTUAL_START_FIELD", 1, 0).integers("TRIAL:ACTUAL_END_FIELD", frames, 1);
        for (byte[] file : new byte[][] {
            vicon.frames(frames, 65_535, (i, c) -> 1),
            intel(1).reals("POINT:LONG_FRAMES", frames).frames(frames, frames, (i, c) -> 1),
            intel(1).reals("POINT:FRAMES", frames).frames(frames, 65_535, (i, c) -> 1),
            intel(1).integers("POINT:FRAMES", 65_535).frames(frames, 65_535, (i, c) -> 1)
        }) {
            assertThat(read(file).frames().length).isEqualTo(2 * frames);
        }
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        byte[] whole = gaitTrial(Processor.INTEL, true);
        assertThat(read(Arrays.copyOf(whole, 19 * 512 + 64 * 15)).allWarnings()).contains("after 15 of its 20 frames");
        assertThatThrownBy(() -> read(intel(0).frames(5, 5, (i, c) -> 0))).hasMessageContaining("no analog channels");
        assertThat(c3d.match("APB,FDI\n1,2\n".repeat(100).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(Match.NO);
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        Mutations.assertSurvives(c3d, Files.write(folder.resolve("a.c3d"), gaitTrial(Processor.DEC, true)), 600);
    }
}
