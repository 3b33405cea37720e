package sinew.format.xdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.sample;
import static sinew.format.testing.Contents.signals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.format.testing.Contents;
import sinew.format.testing.Examples;
import sinew.format.testing.Mutations;
import sinew.xdf.Chunks;

class XdfFormatTest {
    private final XdfFormat xdf = new XdfFormat();
    private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void theSpecificationsExampleHasItsPublishedValues() throws IOException {
        Contents minimal = read(xdf, sample("minimal.xdf"));
        assertThat(minimal.shape()).isEqualTo("9 x 3 at 10.0 Hz");
        assertThat(minimal.frames()[1]).containsExactly(12, 22, 32);
        assertThat(minimal.allWarnings()).contains("SendDataString");
    }

    @Test
    void streamsWithoutSamplesArePassedOver() throws IOException {
        assertThat(read(xdf, sample("empty_streams.xdf")).shape()).isEqualTo("10 x 1 at 1.0 Hz");
    }

    @Test
    void theEmgIsTakenAndTheRestIsNamed() throws IOException {
        stream(1, "glove", "MoCap", 50, 7, 8);
        stream(2, "band", "EMG", 200, -1, 2, 3);
        Contents emg = read(xdf, file());
        assertThat(emg.frames()).isDeepEqualTo(new double[][] {{-1}, {2}, {3}});
        assertThat(emg.allWarnings()).contains("glove (50 Hz)");
        assertThat(read(xdf, file(), signals("glove")).shape()).isEqualTo("2 x 1 at 50.0 Hz");
    }

    @Test
    void withoutEmgTheUserChooses() {
        stream(1, "left", "misc", 50, 1);
        stream(2, "right", "misc", 200, 1);
        assertThatThrownBy(() -> read(xdf, file()))
                .hasMessageContainingAll("left (50 Hz)", "right (200 Hz)", "--signals");
    }

    @Test
    void markersLabelSamplesOnTheRecordersClock() throws IOException {
        stream(1, "band", "EMG", 10, 0, 0, 0, 0, 0);
        stream(2, "cue", "Markers", 5, 7, 8);
        chunk(Chunks.CLOCK_OFFSET, 2, buffer(16).putDouble(0).putDouble(-0.05).array());
        // The samples are at 0.1 to 0.5 s, and the markers at 0.15 and 0.35 s.
        assertThat(read(xdf, file(), labelColumn("cue")).labels()).containsExactly("", "7", "7", "8", "8");
    }

    @Test
    void scaledCountsAndTheStreamThatContinuesThemAreOneSignal() throws IOException {
        String scaled = "<channels><channel><unit>counts</unit><sinew_scale>%s</sinew_scale>"
                + "<sinew_unit>microvolts</sinew_unit></channel></channels>";
        described(1, "EMG", "EMG", 200, scaled.formatted("0.25"), 1, -2);
        described(2, "EMG part 2", "EMG", 200, scaled.formatted("1.0E1") + "<sinew_continues>1</sinew_continues>", 3);
        Contents emg = read(xdf, file());
        assertThat(emg.frames()).isDeepEqualTo(new double[][] {{0.25}, {-0.5}, {30}});
        assertThat(emg.header().unit()).isEqualTo("uV");
        assertThat(emg.allWarnings()).isEmpty();
    }

    @Test
    void aDocumentTypeIsRefused() {
        chunk(Chunks.STREAM_HEADER, 1, "<!DOCTYPE info [<!ENTITY a 'b'>]><info>&a;</info>".getBytes(UTF_8));
        assertThatThrownBy(() -> read(xdf, file())).hasMessageContaining("not plain XML");
    }

    @Test
    void whatIsWrittenReadsBackExactly() throws IOException {
        Contents original = Examples.labelled(600, 1259.259);
        assertThat(read(xdf, original.write(xdf, folder.resolve("a.xdf"))))
                .usingRecursiveComparison()
                .isEqualTo(original);
    }

    @Test
    void aFileCutWithinAChunkOpensUpToTheLastWholeOne() throws IOException {
        Path file = Examples.labelled(600, 200).write(xdf, folder.resolve("a.xdf"));
        byte[] whole = Files.readAllBytes(file);
        Contents cut = read(xdf, Files.write(file, Arrays.copyOf(whole, whole.length - 1500)));
        assertThat(cut.frames().length).isEqualTo(512);
        assertThat(cut.allWarnings()).contains("cut short");
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        Mutations.assertSurvives(xdf, Examples.labelled(50, 200).write(xdf, folder.resolve("a.xdf")), 1000);
    }

    /** One channel of int8, without time stamps. */
    private void stream(int id, String name, String type, int rate, int... values) {
        described(id, name, type, rate, "", values);
    }

    private void described(int id, String name, String type, int rate, String description, int... values) {
        String header = "<info><name>" + name + "</name><type>" + type + "</type><channel_count>1</channel_count>"
                + "<nominal_srate>" + rate + "</nominal_srate><channel_format>int8</channel_format><desc>" + description
                + "</desc></info>";
        chunk(Chunks.STREAM_HEADER, id, header.getBytes(UTF_8));
        ByteArrayOutputStream samples = new ByteArrayOutputStream();
        samples.writeBytes(new byte[] {1, (byte) values.length});
        for (int value : values) samples.writeBytes(new byte[] {0, (byte) value});
        chunk(Chunks.SAMPLES, id, samples.toByteArray());
    }

    private void chunk(int tag, int id, byte[] contents) {
        chunks.writeBytes(buffer(15)
                .put((byte) 8)
                .putLong(6L + contents.length)
                .putShort((short) tag)
                .putInt(id)
                .array());
        chunks.writeBytes(contents);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Path file() throws IOException {
        byte[] bytes = buffer(4 + chunks.size())
                .put("XDF:".getBytes(UTF_8))
                .put(chunks.toByteArray())
                .array();
        return Files.write(folder.resolve("made.xdf"), bytes);
    }
}
