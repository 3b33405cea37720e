package sinew.format.raw;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.BlockRecording;
import sinew.format.common.BlockRecording.Signal;
import sinew.format.common.ByteRuns;
import sinew.format.common.Limits;
import sinew.format.common.Names;

/** Bare numbers, a sample of every channel at a time. Nothing in such a file says what it is, so the user must. */
@Component
@SinewId("raw")
@Designate(ocd = RawFormat.Config.class)
public final class RawFormat implements Format {
    private static final Set<String> KEYS = Set.of("type", "channels", "endian", "skip");
    private static final String EXAMPLE = "--format raw:type=int16,channels=8";

    /** The order of a number's bytes. */
    public enum Endian {
        LITTLE,
        BIG
    }

    @ObjectClassDefinition(description = "Bare binary numbers, as in " + EXAMPLE)
    @interface Config {
        @AttributeDefinition(name = "Type", description = "How one number is stored")
        SampleType type();

        @AttributeDefinition(name = "Channels", description = "The numbers in each sample", min = "1", max = "8192")
        int channels();

        @AttributeDefinition(name = "Byte order", description = "little has the lowest byte first")
        Endian endian() default Endian.LITTLE;

        @AttributeDefinition(name = "Header (bytes)", description = "What precedes the first sample", min = "0")
        long skip() default 0;
    }

    private final Optional<Config> layout;

    public RawFormat() {
        this(Optional.empty());
    }

    private RawFormat(Optional<Config> layout) {
        this.layout = layout;
    }

    @Override
    public List<String> extensions() {
        return List.of("raw");
    }

    @Override
    public boolean yieldsInFolders() {
        return true;
    }

    @Override
    public Match match(byte[] head) {
        return Match.NO;
    }

    @Override
    public Format withSettings(Settings settings) {
        for (String key : settings.values().keySet()) {
            if (KEYS.contains(key)) continue;
            throw new BadInputException(
                    "it has no setting " + Names.quoted(key) + "; it has type, channels, endian and skip");
        }
        Config config = settings.as(Config.class);
        if (config.channels() < 1 || config.channels() > Limits.COLUMNS) {
            throw new BadInputException("channels must be from 1 to " + Limits.COLUMNS);
        }
        if (config.skip() < 0) throw new BadInputException("skip must not be negative");
        return new RawFormat(Optional.of(config));
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        Config config = layout.orElseThrow(() -> new BadInputException("give its layout, as in " + EXAMPLE));
        ByteOrder order = config.endian() == Endian.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return BlockRecording.open(
                Collections.nCopies(config.channels(), new Signal("", "", OptionalDouble.empty(), false, 1)),
                new RawSamples(new ByteRuns(source.open(), order), config.type(), config.skip()),
                options);
    }
}
