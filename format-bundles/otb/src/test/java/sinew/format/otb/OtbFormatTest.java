package sinew.format.otb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sinew.format.testing.Contents.read;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.api.format.Format.Match;
import sinew.api.format.ReadOptions;
import sinew.format.testing.Contents;
import sinew.format.testing.Mutations;

/** The files follow the maker's script for reading them. None comes from OT BioLab+ itself. */
class OtbFormatTest {
    private final OtbFormat otb = new OtbFormat();
    private final ByteArrayOutputStream tar = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private void add(String name, byte[] contents) {
        ByteBuffer header = ByteBuffer.allocate(512)
                .put(0, name.getBytes(UTF_8))
                .put(124, String.format("%011o", contents.length).getBytes(UTF_8))
                .put(148, "        0".getBytes(UTF_8));
        int sum = 0;
        for (byte b : header.array()) sum += b;
        tar.writeBytes(
                header.put(148, String.format("%06o\0", sum).getBytes(UTF_8)).array());
        tar.writeBytes(Arrays.copyOf(contents, (contents.length + 511) / 512 * 512));
    }

    /** Two electrodes at 100 and -200 counts, an auxiliary input, and a counter that wraps and then loses 3. */
    private void acquisition(String name, String device, String adapter, int bits) {
        String xml =
                "\uFEFF<?xml version='1.0' encoding='utf-8'?><Device Name='" + device + "; ID=7' SampleFrequency='2000'"
                        + " DeviceTotalChannels='4' ad_bits='" + bits + "'><Channels>"
                        + "<Adapter ID='" + adapter + "' Gain='1' ChannelStartIndex='0'>"
                        + "<Channel ID='GR08MM1305' Index='0'/><Channel ID='GR08MM1305' Index='1'/></Adapter>"
                        + "<Adapter ID='AdapterControl' ChannelStartIndex='3'><Channel ID='Ramp' Index='0'/></Adapter>"
                        + "<Adapter ID='Direct connection' ChannelStartIndex='2'><Channel ID='Cell' Index='0'/></Adapter>"
                        + "</Channels></Device>";
        add(name + ".xml", xml.getBytes(UTF_8));
        ByteBuffer samples = ByteBuffer.allocate(bits > 16 ? 160 : 80).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 10; i++) {
            for (int value : new int[] {100, -200, 7, 32_765 + i + (i >= 6 ? 3 : 0)}) {
                if (bits > 16) samples.putInt(value);
                else samples.putShort((short) value);
            }
        }
        add(name + ".sig", samples.array());
    }

    private Path file() throws IOException {
        return Files.write(folder.resolve("a.otb+"), tar.toByteArray());
    }

    @ParameterizedTest
    @CsvSource({
        "SESSANTAQUATTRO, AD1x64SD, 16, 0.00028610",
        "SESSANTAQUATTRO, AD1x64SD, 24, 0.00028610",
        "QUATTROCENTO, AD64F, 16, 0.00050863",
        "SYNCSTATION, Due+, 16, 0.00024928",
        "SYNCSTATION, Muovi, 16, 0.00028610",
        "DUE, Standard, 16, 0.00038147"
    })
    void theElectrodesHaveTheMakersScaleAndALostSampleIsAGap(String device, String adapter, int bits, double scale)
            throws IOException {
        add("patient.xml", "<Patient/>".getBytes(UTF_8));
        acquisition("20240101120000", device, adapter, bits);
        assertThat(Contents.match(otb, file())).isEqualTo(Match.SIGNATURE);
        Contents read = read(otb, file());
        assertThat(read.shape()).isEqualTo("10 x 2 at 2000.0 Hz in mV");
        assertThat(read.frames()[9][0]).isCloseTo(100 * scale, withinPercentage(0.005));
        assertThat(read.frames()[9][1]).isCloseTo(-200 * scale, withinPercentage(0.005));
        assertThat(read.allWarnings()).contains("Cell 3", "Ramp 4", "1 gap");
        assertThat(Contents.gaps(otb, file(), ReadOptions.NONE)).containsExactly(6);
    }

    @Test
    void amongSeveralAcquisitionsTheUserChooses() throws IOException {
        acquisition("first", "DUE", "Standard", 16);
        acquisition("second", "DUE", "Standard", 16);
        assertThatThrownBy(() -> read(otb, file())).hasMessageContainingAll("first, second", "--signals");
        assertThat(read(otb, file(), signals("second", "3")).frames()[0]).containsExactly(7);
    }

    @Test
    void otherArchivesAreNamedWithWhatToDo() throws IOException {
        add("notes.txt", new byte[700]);
        assertThatThrownBy(() -> read(otb, file())).hasMessageContainingAll("tar archive", "unpack");
        add("DeviceParameters.xml", new byte[1]);
        add("track.sig", new byte[1]);
        assertThatThrownBy(() -> read(otb, file())).hasMessageContainingAll(".otb4", "export");
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        acquisition("a", "DUE", "Standard", 24);
        Mutations.assertSurvives(otb, file(), 500);
    }
}
