package sinew.live.commands;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is a number of seconds. */
final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        if (!text.matches("\\d{0,9}\\.?\\d{1,9}"))
            throw new TypeConversionException("'" + text + "' is no number of seconds");
        return Duration.ofMillis(Math.round(1000 * Double.parseDouble(text)));
    }
}
