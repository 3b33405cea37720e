package sinew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ControlCharactersTest {
    @Test
    void aLineKeepsItsLettersAndLosesItsControls() {
        assertThat(ControlCharacters.spell("é ✊ \uD83E\uDD1A\033[2J\n\t\u009b"))
                .isEqualTo("é ✊ \uD83E\uDD1A\\u001b[2J\\u000a\\u0009\\u009b");
    }

    @Test
    void aStreamPassesOnlyTabsAndLineEndsHoweverItIsCut() throws IOException {
        for (int piece = 1; piece < 20; piece++) {
            assertThat(through("5 µV\tĀ\r\n\033]0;x\007\u009b2J\177a\rb\n", piece))
                    .isEqualTo("5 µV\tĀ\r\n\\u001b]0;x\\u0007\\u009b2J\\u007fa\\u000db\n");
        }
    }

    @Test
    void jsonKeepsItsMeaning() throws IOException {
        String label = "a\033\u009b\177\\\r\n";
        assertThat(JsonParser.parseString(through(new JsonPrimitive(label).toString(), 3))
                        .getAsString())
                .isEqualTo(label);
    }

    private static String through(String text, int piece) throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        OutputStream out = ControlCharacters.spelt(screen);
        byte[] bytes = text.getBytes(UTF_8);
        for (int at = 0; at < bytes.length; at += piece) out.write(bytes, at, Math.min(piece, bytes.length - at));
        return screen.toString(UTF_8);
    }
}
