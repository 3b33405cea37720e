package __PACKAGE__;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.Csv;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;

/** Writes a line whenever the state or the decided gesture changes. */
// The property lets `sinew check` open it unasked. Remove that once it reaches hardware or a network.
@Component(property = "sinew.selfContained=true")
@SinewId("__ID__")
@Designate(ocd = __CLASS__.Config.class)
public final class __CLASS__ implements OutputFactory {
    @ObjectClassDefinition(description = "A log of the changes of state and gesture")
    @interface Config {
        @AttributeDefinition(name = "File", description = "The file to add to; standard error if empty")
        String file() default "";
    }

    @Override
    public Output create(Settings settings) throws IOException {
        String file = settings.as(Config.class).file();
        return new ChangeLog(file.isEmpty() ? Optional.empty() : Optional.of(touch(Path.of(file))));
    }

    /** A path that cannot be written is refused at once, and not at the first decision. */
    private static Path touch(Path file) throws IOException {
        return Files.writeString(file, "", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static final class ChangeLog implements Output {
        private final Optional<Path> file;
        private String previous = "";

        ChangeLog(Optional<Path> file) {
            this.file = file;
        }

        /** Runs on this output's own thread, so it may block. */
        @Override
        public void send(Decision decision) throws IOException {
            String present = Settings.spelling(decision.state()) + "," + Csv.field(decision.label());
            if (present.equals(previous)) return;
            String line = decision.sample() + "," + present + "\n";
            if (file.isPresent()) Files.writeString(file.get(), line, StandardOpenOption.APPEND);
            else System.err.print(line);
            previous = present;
        }

        @Override
        public boolean lossless() {
            return true;
        }
    }
}
