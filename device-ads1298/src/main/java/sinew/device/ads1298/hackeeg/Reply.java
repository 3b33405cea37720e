package sinew.device.ads1298.hackeeg;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The bridge's answer to a command in its JSON modes. */
public record Reply(int code, String text, OptionalInt data) {
    static final int OK = 200;

    private static final Pattern CODE = Pattern.compile("\"STATUS_CODE\"\\s*:\\s*(\\d{3})");
    private static final Pattern TEXT = Pattern.compile("\"STATUS_TEXT\"\\s*:\\s*\"([^\"]*)\"");
    private static final Pattern DATA = Pattern.compile("\"DATA\"\\s*:\\s*(\\d{1,9})");

    /** Finds one in a line, which may begin with the remains of a sample and so need not be JSON. */
    static Optional<Reply> find(String line) {
        Matcher code = CODE.matcher(line);
        if (!code.find()) return Optional.empty();
        Matcher text = TEXT.matcher(line);
        Matcher data = DATA.matcher(line);
        return Optional.of(new Reply(
                Integer.parseInt(code.group(1)),
                text.find() ? text.group(1) : "",
                data.find() ? OptionalInt.of(Integer.parseInt(data.group(1))) : OptionalInt.empty()));
    }
}
