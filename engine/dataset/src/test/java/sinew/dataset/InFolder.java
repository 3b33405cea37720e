package sinew.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import sinew.api.BadInputException;

/** A test with a folder of files in the {@link TableFormat}. */
abstract class InFolder {
    static final DataOptions PLAIN = new DataOptions();
    static final DataOptions AT_10_HZ = at10Hz();

    final Datasets datasets = Datasets.of(List.of(new TableFormat()));
    final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    static DataOptions options(String... words) {
        return CommandLine.populateCommand(new DataOptions(), words);
    }

    static DataOptions at10Hz(String... words) {
        return options(
                Stream.concat(Stream.of("--rate", "10"), Stream.of(words)).toArray(String[]::new));
    }

    void write(String name, String text) throws IOException {
        write(name, text.getBytes(UTF_8));
    }

    void write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), bytes);
    }

    /** A zip from alternating names and contents, which are text or bytes. */
    static byte[] zip(Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                Object content = namesAndContents[i + 1];
                zip.write(
                        content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    List<String> names(String pattern, DataOptions options) {
        try (Dataset dataset = datasets.find(pattern, folder, options)) {
            return dataset.files().stream().map(DataFile::name).toList();
        }
    }

    List<Segment> load(String pattern, DataOptions options) throws InterruptedException {
        try (Dataset dataset = datasets.find(pattern, folder, options)) {
            return dataset.load(0.2, warnings::add);
        }
    }

    static void refused(ThrowingCallable action, String... words) {
        assertThatThrownBy(action).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }
}
