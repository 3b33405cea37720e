package sinew.device.virtual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.device.DeviceFactory;
import sinew.api.device.VirtualDevice;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Recordings;

/** The {@code replay} device. */
@Component
@SinewId("replay")
@Designate(ocd = ReplayFactory.Config.class)
public final class ReplayFactory implements DeviceFactory {
    @ObjectClassDefinition(description = "Plays recorded files as if they were live")
    @interface Config {
        @AttributeDefinition(name = "File", description = "A file, or a pattern whose files are played in turn")
        String file();

        @AttributeDefinition(name = "Rate (Hz)", description = "0 takes the rate that the file states", min = "0")
        double rate() default 0;

        @AttributeDefinition(name = "Speed", description = Speed.DESCRIPTION)
        String speed() default "1";

        @AttributeDefinition(name = "Loop", description = "Starts again at the end")
        boolean loop() default false;

        @AttributeDefinition(
                name = "Signals",
                description = "The columns, signals or variable to play, separated by commas; empty finds the EMG")
        String signals() default "";

        @AttributeDefinition(
                name = "Label column",
                description = "A column of labels, which is not played: a name, a number or last")
        String label() default "";
    }

    private static final int MOST_LEFT_OUT = 64;

    private final Recordings recordings;

    @Activate
    public ReplayFactory(@Reference Recordings recordings) {
        this.recordings = recordings;
    }

    @Override
    public VirtualDevice create(Settings settings) throws IOException {
        return create(settings, List.of(), 0);
    }

    @Override
    public VirtualDevice create(Settings settings, List<Integer> channels, int highestAuxiliary) throws IOException {
        Config config = settings.as(Config.class);
        double speed = Speed.parse(config.speed());
        List<Path> files = recordings.find(config.file());
        ReadOptions options =
                reaching(highestAuxiliary, files.get(0), options(config).withChannels(channels));
        return new Replay(file -> recordings.open(file, options), files, config.rate(), speed, config.loop());
    }

    /** Options that take back enough of what is not EMG for a channel of that number. */
    private ReadOptions reaching(int highest, Path file, ReadOptions given) throws IOException {
        if (highest == 0 || !given.signals().isEmpty()) return given;
        try (Recording first = recordings.open(file, given)) {
            if (first.header().channels() >= highest) return given;
            return IntStream.range(highest, highest + MOST_LEFT_OUT)
                    .boxed()
                    .flatMap(count -> first.signalsFor(count).stream())
                    .findFirst()
                    .map(signals -> given.withSignals(List.of(signals.split(",", -1))))
                    .orElse(given);
        }
    }

    private static ReadOptions options(Config config) {
        List<String> signals = Arrays.stream(config.signals().split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return new ReadOptions(Optional.of(config.label()).filter(name -> !name.isEmpty()), List.of(), signals);
    }
}
