package sinew.core.plugin;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.Settings;

/**
 * One setting of a plug-in, as its Metatype describes it.
 *
 * @param unit empty if it has none
 * @param defaultValue absent if the setting is required
 * @param options the only values allowed, if there are any
 */
public record Setting(
        String key,
        String name,
        String description,
        Type type,
        String unit,
        Optional<String> defaultValue,
        OptionalDouble min,
        OptionalDouble max,
        List<String> options) {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    /** What a value must look like. */
    public enum Type {
        TEXT,
        BOOLEAN,
        INTEGER,
        NUMBER
    }

    /** The value as the plug-in will read it, if it is allowed. */
    public String check(String value) {
        if (type == Type.BOOLEAN) return oneOf(List.of("true", "false"), value);
        if (!options.isEmpty()) return oneOf(options, value);
        if (type == Type.TEXT) return value;
        double number = DECIMAL.matcher(value).matches() ? Double.parseDouble(value) : Double.NaN;
        if (!Double.isFinite(number)) throw refusal(type == Type.INTEGER ? "a whole number" : "a number", value);
        if (type == Type.INTEGER && number != Math.rint(number)) throw refusal("a whole number", value);
        if (number < min.orElse(number) || number > max.orElse(number)) throw refusal(range(), value);
        return type == Type.INTEGER ? new BigDecimal(value).toBigInteger().toString() : value;
    }

    private String oneOf(List<String> allowed, String value) {
        return allowed.stream()
                .filter(option -> Settings.spelling(option).equals(Settings.spelling(value)))
                .findFirst()
                .orElseThrow(() -> refusal("one of " + String.join(", ", allowed), value));
    }

    private String range() {
        String suffix = unit.isEmpty() ? "" : " " + unit;
        if (max.isEmpty()) return "at least " + Numbers.plain(min.orElseThrow()) + suffix;
        if (min.isEmpty()) return "at most " + Numbers.plain(max.orElseThrow()) + suffix;
        return "from " + Numbers.plain(min.orElseThrow()) + " to " + Numbers.plain(max.orElseThrow()) + suffix;
    }

    private BadInputException refusal(String wanted, String value) {
        return new BadInputException(key + " must be " + wanted + ", not '" + value + "'");
    }
}
