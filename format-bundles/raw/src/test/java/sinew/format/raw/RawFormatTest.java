package sinew.format.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.labelColumn;
import static sinew.format.testing.Contents.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.format.Format;
import sinew.format.testing.Contents;

class RawFormatTest {
    @TempDir
    Path folder;

    private static Format raw(Object... settings) {
        return new RawFormat().withSettings(Settings.of(settings));
    }

    private Path file(String hex) throws IOException {
        return Files.write(folder.resolve("a.bin"), HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "int8, little, fe, -2",
        "uint8, little, fe, 254",
        "int16, little, 0180, -32767",
        "int16, big, 8001, -32767",
        "uint16, little, 0180, 32769",
        "int24, little, 018080, -8355839",
        "int24, big, 808001, -8355839",
        "int32, big, fffffffd, -3",
        "uint32, little, ffffffff, 4294967295",
        "float32, little, 000080bf, -1",
        "float64, big, 3fe0000000000000, 0.5"
    })
    void everyTypeIsRead(String type, String endian, String hex, double value) throws IOException {
        assertThat(read(raw("type", type, "channels", 1, "endian", endian), file(hex))
                        .frames())
                .isDeepEqualTo(new double[][] {{value}});
    }

    @Test
    void aHeaderIsSkippedALabelIsTakenAndBytesLeftOverAreWarnedOf() throws IOException {
        Contents read =
                read(raw("type", "int8", "channels", 3, "skip", 2), file("aaaa0502070304080a"), labelColumn("last"));
        assertThat(read.frames()).isDeepEqualTo(new double[][] {{5, 2}, {3, 4}});
        assertThat(read.labels()).containsExactly("7", "8");
        assertThat(read.header().rate()).isEmpty();
        assertThat(read.allWarnings()).contains("1 byte into a sample of 3");
    }

    @Test
    void aCounterIsNoChannelAndNoSampleIsLostInFindingThatOut() throws IOException {
        byte[] bytes = new byte[4 * 20_000];
        new Random(1).nextBytes(bytes);
        for (int i = 0; i < 20_000; i++) {
            bytes[4 * i] = (byte) i;
            bytes[4 * i + 1] = (byte) (i >> 8);
        }
        Contents read = read(raw("type", "int16", "channels", 2), Files.write(folder.resolve("a.bin"), bytes));
        assertThat(read.shape()).isEqualTo("20000 x 1");
        for (int i = 0; i < 20_000; i++) {
            assertThat(read.frames()[i][0]).isEqualTo(bytes[4 * i + 3] * 256 + (bytes[4 * i + 2] & 0xff));
        }
    }

    @Test
    void aWrongLayoutIsNamed() {
        assertThatThrownBy(() -> raw("type", "int16")).hasMessageContaining("channels is required");
        assertThatThrownBy(() -> raw("type", "short", "channels", 1)).hasMessageContaining("int16");
        assertThatThrownBy(() -> raw("type", "int16", "channels", 0)).hasMessageContaining("from 1 to");
        assertThatThrownBy(() -> raw("type", "int16", "channel", 1)).hasMessageContaining("no setting 'channel'");
        assertThatThrownBy(() -> read(raw("type", "int16", "channels", 1, "skip", 9), file("0102")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("before its first sample");
    }
}
