package sinew.device.sessantaquattro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sinew.api.BadInputException;
import sinew.api.Settings;

class CommandTest {
    @ParameterizedTest
    @CsvSource({
        "2000, 64, MONOPOLAR, 16, true, 5841, 5840",
        "2000, 8, MONOPOLAR, 16, true, 4041, 4040",
        "500, 8, MONOPOLAR, 24, false, 0081, 0080",
        "1000, 16, BIPOLAR, 16, true, 3141, 3140",
        "4000, 16, DIFFERENTIAL, 24, true, 6ac1, 6ac0"
    })
    void wordsFollowTheVendorsLayout(
            int rate, int channels, Mode mode, int bits, boolean highPass, String start, String stop) {
        var command = new Command(rate, channels, mode, bits, highPass);
        assertThat(HexFormat.of().formatHex(command.start())).isEqualTo(start);
        assertThat(HexFormat.of().formatHex(command.stop())).isEqualTo(stop);
        assertThat(Command.started(Integer.parseInt(start, 16))).contains(command);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x5840, 0x8001, 0x5F01, 0x5851})
    void stopsQueriesTestRampsAndOtherGainsStartNoEmg(int word) {
        assertThat(Command.started(word)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate | 2048 | 500, 1000, 2000, 4000",
                "channels | 72 | 8, 16, 32, 64",
                "mode | bipolar | 4, 8, 16, 32",
                "mode | differential | monopolar signals",
                "bits | 32 | 16, 24",
                "highpass | false | bits=24",
                "model | muovi | original, plus"
            })
    void aWrongSettingSaysWhatWouldDo(String key, String value, String advice) {
        assertThatThrownBy(() -> new SessantaquattroFactory().create(Settings.of(key, value, "listen", "127.0.0.1")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }
}
