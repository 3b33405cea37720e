package sinew.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
    private static Setting setting(Setting.Type type, String... options) {
        return new Setting(
                "low",
                "Low edge",
                "",
                type,
                "Hz",
                Optional.empty(),
                OptionalDouble.of(1),
                OptionalDouble.of(1000),
                List.of(options));
    }

    @ParameterizedTest
    @CsvSource({
        "NUMBER,1,1",
        "NUMBER,2.5e1,2.5e1",
        "INTEGER,1e3,1000",
        "INTEGER,+20.0,20",
        "BOOLEAN,TRUE,true",
        "TEXT,NaN,NaN"
    })
    void aValueArrivesAsThePluginCanReadIt(Setting.Type type, String typed, String read) {
        assertThat(setting(type).check(typed)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource({
        "NUMBER,0.99,from 1 to 1000 Hz",
        "NUMBER,1001,from 1 to 1000 Hz",
        "NUMBER,NaN,a number",
        "NUMBER,1e999,a number",
        "NUMBER,'2,5',a number",
        "NUMBER,5d,a number",
        "INTEGER,2.5,a whole number",
        "BOOLEAN,yes,'one of true, false'"
    })
    void aWrongValueIsToldWhatIsWanted(Setting.Type type, String typed, String wanted) {
        assertThatThrownBy(() -> setting(type).check(typed)).hasMessage("low must be %s, not '%s'", wanted, typed);
    }

    @Test
    void anOptionIsMatchedInAnySpelling() {
        Setting choice = setting(Setting.Type.TEXT, "ser", "ser-target");
        assertThat(choice.check("SER_TARGET")).isEqualTo("ser-target");
        assertThatThrownBy(() -> choice.check("mix")).hasMessageContaining("one of ser, ser-target");
    }
}
