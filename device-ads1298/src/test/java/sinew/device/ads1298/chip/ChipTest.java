package sinew.device.ads1298.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sinew.testsupport.device.CollectingSink;

class ChipTest {
    private static final ChipSettings USUAL = new ChipSettings(2000, 6, true, false, false);
    private static final String COUNTS = "0051ECFFAE147FFFFF800000000001FFFFFF000000000000";

    private final CollectingSink sink = new CollectingSink();

    private void read(ChipSettings settings, String frame, int times) {
        FrameReader reader = new FrameReader(settings, sink);
        for (int i = 0; i < times; i++) reader.frame(HexFormat.of().parseHex(frame), 0);
    }

    @ParameterizedTest
    @CsvSource({
        "2000,6,0x84,0x00,47.684",
        "8000,1,0x82,0x10,286.10",
        "500,12,0x86,0x60,23.842",
        "250,4,0x06,0x40,71.526"
    })
    void rateAndGainUseTheCodesOfTheAds1298(int rate, int gain, int config1, int channel, double nanovolts) {
        ChipSettings settings = new ChipSettings(rate, gain, false, false, false);
        assertThat(settings.registers())
                .containsEntry(1, config1)
                .containsEntry(2, 0)
                .containsEntry(3, 0xC0)
                .containsEntry(5, channel)
                .containsEntry(12, channel);
        assertThat(settings.microvoltsPerCount() * 1000).isCloseTo(nanovolts, within(0.005));
    }

    @Test
    void theOptionsSetTheirRegisters() {
        assertThat(USUAL.registers())
                .containsEntry(4, 3)
                .containsEntry(0x10, 0xFF)
                .containsEntry(0x17, 2);
        assertThat(new ChipSettings(2000, 6, true, true, true).registers())
                .containsEntry(2, 0x10)
                .containsEntry(3, 0xCC)
                .containsEntry(5, 5);
    }

    @Test
    void onlyTrustedBitsAreVerified() {
        assertThat(Registers.holds(2, 0x00, 0x40)).isTrue();
        assertThat(Registers.holds(3, 0xC0, 0xC1)).isTrue();
        assertThat(Registers.holds(3, 0xC0, 0xE0)).isFalse();
    }

    @Test
    void countsBecomeMicrovoltsAndClippingIsToldOnce() {
        read(USUAL, "C00000" + COUNTS, 100);
        assertThat(sink.frames()[0])
                .containsExactly(
                        new double[] {1000.023, -1000.023, 400000, -400000.048, 0.048, -0.048, 0, 0}, within(0.001));
        assertThat(sink.warnings()).hasSize(2);
        assertThat(sink.warnings().toString()).contains("channel 3 is clipping", "channel 4 is clipping");
    }

    @Test
    void aLeadOffIsNamedOnlyWhileItIsSensed() {
        read(new ChipSettings(2000, 6, false, false, false), "C01800" + "00".repeat(24), 1);
        assertThat(sink.warnings()).isEmpty();
        read(USUAL, "C01800" + "00".repeat(24), 100);
        assertThat(sink.warnings()).hasSize(2);
        assertThat(sink.warnings().toString()).contains("channel 1 has a lead off", "channel 8 has a lead off");
    }

    @Test
    void aShiftedStatusWordIsLostAndPointsToTheSpiMode() {
        read(USUAL, "600000" + COUNTS, 3);
        assertThat(sink.frames()).isEmpty();
        assertThat(sink.gaps()).hasSize(3);
        assertThat(sink.warnings()).singleElement().asString().contains("SPI mode");
    }

    @ParameterizedTest
    @CsvSource({"0x05,self-test passed", "0x15,166.7 uV on channel 2;"})
    void theSelfTestFindsAChannelWithTheWrongGain(int second, String verdict) {
        ChipSettings settings = new ChipSettings(500, 6, true, false, true);
        EmulatedChip chip = new EmulatedChip();
        settings.registers().forEach(chip::write);
        chip.write(6, second);
        FrameReader reader = new FrameReader(settings, sink);
        byte[] frame = new byte[27];
        for (int i = 0; i < 2000; i++) {
            chip.convert(new double[8], i / 500.0, frame, 0);
            reader.frame(frame, 0);
        }
        assertThat(sink.warnings()).singleElement().asString().contains(verdict);
    }
}
