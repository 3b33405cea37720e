package sinew.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.SinewId;
import sinew.api.output.DecisionCsv;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;

/** The {@code csv} output. It overwrites nothing: earlier decisions are moved aside, and any other file is refused. */
@Component
@SinewId("csv")
@Designate(ocd = CsvFactory.Config.class)
public final class CsvFactory implements OutputFactory {
    @ObjectClassDefinition(description = "Writes a row for each decision to a CSV file")
    @interface Config {
        @AttributeDefinition(name = "File", description = "An earlier run's file of this name is kept, with a number")
        String file();
    }

    @Override
    public Output create(Settings settings) throws IOException {
        Path file = Path.of(settings.as(Config.class).file());
        if (hasContent(file)) moveAside(file.toRealPath());
        return append(file);
    }

    @Override
    public Output reopen(Settings settings) throws IOException {
        Path file = Path.of(settings.as(Config.class).file());
        return append(file);
    }

    /** Standard output is a stream even when the shell has pointed it at a file. */
    private static boolean hasContent(Path file) throws IOException {
        return !file.equals(Path.of("/dev/stdout")) && Files.isRegularFile(file) && Files.size(file) > 0;
    }

    private static boolean beginsWith(Path file, String header) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(header.length()), UTF_8).equals(header);
        }
    }

    private static void moveAside(Path file) throws IOException {
        if (!beginsWith(file, DecisionCsv.HEADER)) {
            throw new BadInputException(
                    file + " exists and is not a file of decisions; give the csv output another name");
        }
        int number = 1;
        while (!moved(file, numbered(file, number))) number++;
        System.err.println("sinew: warning: " + file + " exists; it is kept as "
                + numbered(file, number).getFileName());
    }

    private static Path numbered(Path file, int number) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(name.substring(0, dot) + "." + number + name.substring(dot));
    }

    private static boolean moved(Path file, Path to) throws IOException {
        try {
            Files.move(file, to);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    private static Output append(Path file) throws IOException {
        return new CsvOutput(open(file), !hasContent(file), header -> {
            // Another prosthesis, or another version of this bundle, may have begun the file with other columns.
            if (!hasContent(file) || beginsWith(file, header + "\n")) return Optional.empty();
            moveAside(file.toRealPath());
            return Optional.of(open(file));
        });
    }

    private static OutputStream open(Path file) {
        try {
            // Unlike a channel, this stream is not closed by an interrupt, which would lose the last rows.
            return new FileOutputStream(file.toFile(), true);
        } catch (FileNotFoundException e) {
            throw new BadInputException(
                    "cannot write " + e.getMessage() + "; name a file in a folder that exists and is yours", e);
        }
    }
}
