package sinew.format.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.format.testing.Contents.read;
import static sinew.format.testing.Contents.signals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.format.Format;
import sinew.format.testing.Contents;
import sinew.format.testing.Mutations;
import sinew.format.testing.Zips;
import sinew.testsupport.Shared;

class NpzFormatTest {
    private final NpzFormat npz = new NpzFormat();
    private final Map<String, byte[]> arrays = new HashMap<>();
    private final byte[] noise = new byte[80];

    @TempDir
    Path folder;

    NpzFormatTest() {
        new Random(1).nextBytes(noise);
    }

    private void array(String name, String type, String shape, byte[] values) {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        String text =
                NpyFile.SIGNATURE + "\1\0" + (char) header.length() + "\0" + header + new String(values, ISO_8859_1);
        arrays.put(name + ".npy", text.getBytes(ISO_8859_1));
    }

    private Path session() throws IOException {
        Charset wide = Charset.forName("UTF-32LE");
        array("emg", "|i1", "40, 2", noise);
        array(
                "fs",
                "<f8",
                "",
                ByteBuffer.allocate(8)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(200)
                        .array());
        array("channel_names", "<U8", "2,", "flexor\0\0extensor".getBytes(wide));
        array("unit", "|S2", "", "mV".getBytes(ISO_8859_1));
        array("label", "<U5", "40,", ("rest\0".repeat(30) + "fermé".repeat(10)).getBytes(wide));
        array("settings", "|O", "", "a pickle".getBytes(ISO_8859_1));
        return file();
    }

    private Path file() throws IOException {
        return Files.write(folder.resolve("a.npz"), Zips.of(arrays));
    }

    @Test
    void numpysOwnFileHasItsKnownValues() throws IOException {
        Path file = Shared.path("data/misread/arrays.npz");
        assertThat(Contents.match(npz, file)).isEqualTo(Format.Match.EXACT);
        assertThat(read(npz, file).shape()).isEqualTo("200 x 2 at 1000.0 Hz");
        assertThat(read(npz, file).frames()[0]).containsExactly(0.0017, 0.068);
    }

    @Test
    void theRateNamesUnitAndLabelsComeFromTheArraysBesideTheEmg() throws IOException {
        Contents session = read(npz, session());
        assertThat(session.shape()).isEqualTo("40 x 2 at 200.0 Hz in mV");
        assertThat(session.frames()[39]).containsExactly(noise[78], noise[79]);
        assertThat(session.header().channelNames()).containsExactly("flexor", "extensor");
        assertThat(session.labels().subList(29, 31)).containsExactly("rest", "fermé");
    }

    @Test
    void amongArraysThatAreAlikeTheUserChooses() throws IOException {
        array("arr_0", "|i1", "40, 2", noise);
        array("arr_1", "|u1", "40, 2", noise);
        assertThatThrownBy(() -> read(npz, file())).hasMessageContainingAll("arr_0", "arr_1", "--signals");
        assertThat(read(npz, file(), signals("arr_1")).frames()[0]).containsExactly(noise[0] & 0xff, noise[1] & 0xff);
    }

    @Test
    void damageEndsInAResultOrAClearError() throws IOException {
        Path file = session();
        for (String part : new String[] {"emg.npy", "label.npy"}) {
            Mutations.assertSurvives(npz, file, arrays.get(part), damaged -> Zips.of(arrays, part, damaged), 150);
        }
    }
}
