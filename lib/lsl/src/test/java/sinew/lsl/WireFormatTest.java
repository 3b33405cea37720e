package sinew.lsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.testsupport.Shared;
import sinew.testsupport.plugin.Allocations;

class WireFormatTest {
    private final Random random = new Random(110);

    /** A message that was recorded from liblsl 1.17.5. */
    private static byte[] recorded(String label) throws IOException {
        return Files.readAllLines(Shared.path("devices/captures/lsl-1.17.5-exchange.txt")).stream()
                .filter(line -> line.startsWith(label + " "))
                .map(line -> HexFormat.of().parseHex(line.substring(label.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    private static StreamInfo info(String name, ChannelFormat format) {
        return new StreamInfo(
                name, "Control", format, 50, "src1", Collections.nCopies(2, new StreamInfo.Channel("", "")));
    }

    private static String xml(String name) {
        return InfoXml.write(new OutletInfo(info(name, ChannelFormat.FLOAT32), "uid", "default", 1, 2, 3), true);
    }

    private InputStream inPieces(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        for (byte[] part : parts) all.writeBytes(part);
        return new ByteArrayInputStream(all.toByteArray()) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, 1 + random.nextInt(24)));
            }
        };
    }

    private SampleReader feed(ChannelFormat format, byte[] samples) throws IOException {
        StreamInfo info = info("Ctl", format);
        InputStream in = inPieces(Samples.test(info, 4), Samples.test(info, 2), samples);
        return SampleReader.open(in, info, ByteOrder.LITTLE_ENDIAN);
    }

    @Test
    void theRecordedDiscoveryIsWrittenAndRead() throws IOException {
        assertThat(Lines.of("LSL:shortinfo", Query.byName("default", "Ctl"), "38402 12345"))
                .isEqualTo(recorded("udp-query"));
        OutletInfo advert = InfoXml.read(new String(recorded("udp-reply"), UTF_8).substring("12345\r\n".length()));
        assertThat(advert.info()).isEqualTo(info("Ctl", ChannelFormat.FLOAT32));
        assertThat(advert.dataPort()).isEqualTo(16572);
    }

    @Test
    void theRecordedFeedIsReadHoweverItIsSplit() throws IOException {
        for (int round = 0; round < 30; round++) {
            InputStream in = inPieces(recorded("tcp-reply"), recorded("tcp-samples"));
            assertThat(Lines.read(in)).isEqualTo("LSL/110 200 OK");
            assertThat(Lines.headers(in)).containsEntry("byte-order", "1234");
            var reader = SampleReader.open(in, info("Ctl", ChannelFormat.FLOAT32), ByteOrder.LITTLE_ENDIAN);
            double[] values = new double[2];
            reader.next(values);
            assertThat(values).containsExactly(0.5, -1);
            assertThat(reader.time()).isEqualTo(10);
            reader.next(values);
            assertThat(values).containsExactly(0.25, 1);
            assertThat(reader.time()).isEqualTo(10.02);
        }
    }

    @Test
    void samplesAreWrittenAsLiblslWritesThem() {
        assertThat(HexFormat.of().formatHex(Samples.test(info("Ctl", ChannelFormat.FLOAT32), 4)))
                .isEqualTo("02c976be9f0c24fe40000080400000a0c0");
        assertThat(HexFormat.of().formatHex(Samples.numbers(ChannelFormat.FLOAT32, 10, 0.5, -1)))
                .isEqualTo("0200000000000024400000003f000080bf");
    }

    @Test
    void aFeedOfAnotherFormatThanDescribedIsRefused() {
        InputStream in = inPieces(Samples.test(info("Ctl", ChannelFormat.INT32), 4));
        assertThatThrownBy(() -> SampleReader.open(in, info("Ctl", ChannelFormat.FLOAT32), ByteOrder.LITTLE_ENDIAN))
                .hasMessageContaining("test samples");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0104ffffff7f", "0108ffffffffffffffff"})
    void anAbsurdLengthIsRefusedUnread(String hex) throws IOException {
        SampleReader reader = feed(ChannelFormat.STRING, HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> reader.next(new String[2])).hasMessageContaining("sent a text of");
    }

    @Test
    void endlessLinesAndHeadersAreRefused() {
        assertThatThrownBy(() -> Lines.read(inPieces(new byte[10_000]))).hasMessageContaining("without end");
        assertThatThrownBy(() -> Lines.headers(inPieces("a: b\r\n".repeat(100).getBytes(UTF_8))))
                .hasMessageContaining("without end");
    }

    @ParameterizedTest
    @CsvSource({
        "<channel_count>2, <channel_count>2000000000, channel_count is 2000000000",
        "<nominal_srate>50.0, <nominal_srate>NaN, nominal_srate",
        "float32, complex, wrong format",
        "<info>, '<!DOCTYPE info [<!ENTITY a \"b\">]><info>', not plain XML"
    })
    void aWrongDescriptionIsRefused(String sound, String wrong, String cause) {
        assertThatThrownBy(() -> InfoXml.read(xml("Ctl").replace(sound, wrong)))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's", "\"a\"", "'a' \"b\"", "</name>&", "x' or '1'='1", "[1][2][3][4]"})
    void anyNameMatchesItselfAlone(String name) throws IOException {
        assertThat(InfoXml.read(xml(name)).info().name()).isEqualTo(name);
        assertThat(Query.matches(Query.byName("default", name), xml(name))).isTrue();
        assertThat(Query.matches(Query.byName("default", name), xml("other"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "starts-with(type;'Con') and channel_count>1, true",
        "count(desc/channels/channel)=2, true",
        "name=, false",
        "$unknown, false",
        "//*[//*[//*[//*[//*]]]], false"
    })
    void queriesAreXPathWithinLimits(String query, boolean matches) throws IOException {
        assertThat(Query.matches(query.replace(';', ','), xml("Ctl"))).isEqualTo(matches);
    }

    @Test
    void readingNumbersAllocatesNothing() throws IOException {
        SampleReader reader = feed(ChannelFormat.INT16, HexFormat.of().parseHex("010200fdff".repeat(120_000)));

        double[] values = new double[2];
        long allocated = Allocations.of(() -> {
            for (int i = 0; i < 60_000; i++) reader.next(values);
        });
        assertThat(allocated).isLessThan(10_000);
        assertThat(values).containsExactly(2, -3);
    }
}
