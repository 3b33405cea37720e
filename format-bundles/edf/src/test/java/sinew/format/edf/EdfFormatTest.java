package sinew.format.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.match;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.sample;
import static sinew.format.testing.Contents.signals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.format.Format.Match;
import sinew.api.format.ReadOptions;
import sinew.format.testing.Contents;
import sinew.format.testing.Examples;
import sinew.format.testing.Mutations;

class EdfFormatTest {
    private final EdfFormat edf = new EdfFormat();

    @TempDir
    Path folder;

    @Test
    void delsysIsKnownAsEmgByItsTransducer() throws IOException {
        Contents delsys = read(edf, sample("delsys-trigno.edf"));
        assertThat(match(edf, sample("delsys-trigno.edf"))).isEqualTo(Match.EXACT);
        assertThat(delsys.shape()).isEqualTo("3777 x 2 at 1259.0 Hz in mV");
        assertThat(delsys.allWarnings()).contains("(148 Hz)");
    }

    @Test
    void annotationsAreLabelsOnlyWhenAsked() throws IOException {
        Contents plain = read(edf, sample("subsecond.edf"));
        assertThat(plain.shape()).isEqualTo("89344 x 1 at 128.0 Hz in uV");
        assertThat(plain.header().labelled()).isFalse();
        assertThat(read(edf, sample("subsecond.edf"), labelColumn("annotations")).labels().stream()
                        .distinct())
                .contains("", "XLSpike", "Clip Note");
    }

    @Test
    void signalsOfSeveralRatesAreListedForTheUserToChoose() {
        assertThatThrownBy(() -> read(edf, sample("generator.bdf")))
                .hasMessageContainingAll("sine 5Hz (1000 Hz)", "white noise (999 Hz)", "--signals");
    }

    @Test
    void aGeneratedSineOf24BitsHasItsPeriodAndAmplitude() throws IOException {
        Contents sine = read(edf, sample("generator.bdf"), signals("sine 5Hz"));
        assertThat(sine.shape()).isEqualTo("30000 x 1 at 1000.0 Hz in uV");
        for (int i = 0; i < 2000; i++) {
            assertThat(sine.frames()[i][0]).isCloseTo(1000 * Math.sin(2 * Math.PI * 5 * (i + 1) / 1000), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"out.edf, 50, 4e-5", "out.bdf, 50, 2e-7", "out.edf, 1259.259, 4e-5", "out.edf, 0.4, 4e-5"})
    void whatIsWrittenReadsBackToHalfAStep(String name, double rate, double halfStep) throws IOException {
        Contents original = Examples.labelled(123, rate);
        Path file = original.write(edf, folder.resolve(name));
        Contents back = read(edf, file);
        assertThat(match(edf, file)).isEqualTo(Match.EXACT);
        assertThat(back.header().rate().orElseThrow()).isCloseTo(rate, within(1e-5));
        assertThat(back.header().channelNames()).isEqualTo(original.header().channelNames());
        assertThat(back.labels()).isEqualTo(original.labels());
        for (int i = 0; i < 123; i++)
            assertThat(back.frames()[i]).containsExactly(original.frames()[i], within(halfStep));
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aFileThatIsCutShortSaysSo() throws IOException {
        Path file = Examples.labelled(150, 50).write(edf, folder.resolve("cut.edf"));
        byte[] whole = Files.readAllBytes(file);
        Contents cut = read(edf, Files.write(file, Arrays.copyOf(whole, whole.length - 1)));
        assertThat(cut.frames().length).isEqualTo(100);
        assertThat(cut.warnings()).containsExactly("it is cut short after 2 of its 3 records");
        Files.write(file, Arrays.copyOf(whole, 300));
        assertThatThrownBy(() -> read(edf, file)).hasMessageContaining("cut short");
    }

    @Test
    void aPauseBetweenRecordsIsAGap() throws IOException {
        Path file = Examples.labelled(150, 50).write(edf, folder.resolve("paused.edf"));
        String paused =
                Files.readString(file, ISO_8859_1).replace("EDF+C", "EDF+D").replace("+2\024\024", "+7\024\024");
        Files.writeString(file, paused, ISO_8859_1);
        assertThat(Contents.gaps(edf, file, signals("1"))).containsExactly(100);
        assertThat(read(edf, file).allWarnings()).contains("1 pause");
    }

    @Test
    void whereNothingIsNamedEmgOtherSensorsAreLeftOut() throws IOException {
        Path file = Examples.labelled(150, 50).write(edf, folder.resolve("status.edf"));
        Files.writeString(
                file,
                Files.readString(file, ISO_8859_1).replace("EMG", "   ").replace("extensor", "Status  "),
                ISO_8859_1);
        assertThat(read(edf, file).header().channelNames()).containsExactly("flexor", "@thumb");
        assertThat(read(edf, file, ReadOptions.NONE.withChannels(List.of(3)))
                        .header()
                        .channelNames())
                .containsExactly("flexor", "Status", "@thumb");
    }

    @Test
    void anAlignedTableIsNotEdf() {
        assertThat(edf.match("0       1.5     2.5\n".repeat(40).getBytes(US_ASCII)))
                .isEqualTo(Match.NO);
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        Mutations.assertSurvives(edf, Examples.labelled(120, 50).write(edf, folder.resolve("a.edf")), 1500);
    }
}
