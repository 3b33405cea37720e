package sinew.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ProviderType;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Recordings;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.NodeSource;

/** The service that finds, reads and writes recordings in any installed format. It is safe for several threads. */
@ProviderType
public abstract class Datasets implements Recordings {
    /** For use without a framework. Each format's id is its first extension. */
    public static Datasets of(List<? extends Format> formats) {
        Map<String, Format> byId = formats.stream()
                .collect(Collectors.toUnmodifiableMap(
                        format -> format.extensions().get(0), format -> format));
        return new Datasets() {
            @Override
            protected Map<String, Format> formats() {
                return byId;
            }
        };
    }

    /** The formats that there are now, by id. */
    protected abstract Map<String, Format> formats();

    /** The public data sets that plug-ins describe, by name. */
    public List<KnownDataset> known() {
        return List.of();
    }

    public final KnownDataset known(String name) {
        List<KnownDataset> all = known();
        return all.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no data set '" + name + "'; "
                        + (all.isEmpty()
                                ? "no plug-in that describes one is loaded"
                                : "choose from "
                                        + FileErrors.some(
                                                all.stream()
                                                        .map(KnownDataset::name)
                                                        .toList(),
                                                all.size()))));
    }

    /** The options with those that their {@code --dataset} stands for. */
    public final DataOptions complete(DataOptions options) {
        return options.dataset().map(this::known).map(options::over).orElse(options);
    }

    final Set<String> extensions() {
        return formats().values().stream()
                .flatMap(format -> format.extensions().stream())
                .collect(Collectors.toSet());
    }

    /**
     * Lists the files that a pattern and the selections match, without reading them. The caller closes the result.
     * With {@code --dataset}, an empty pattern means the installed copy of that set.
     *
     * @throws BadInputException if an option is wrong, or nothing matches
     */
    public final Dataset find(String pattern, Path workingDirectory, DataOptions options) {
        Optional<KnownDataset> origin = options.dataset().map(this::known);
        Path here = workingDirectory.toAbsolutePath();
        Dataset.Place place = origin.filter(any -> pattern.isEmpty())
                .map(Datasets::installedCopy)
                .orElse(new Dataset.Place(pattern, here, origin));
        FileTree tree = new FileTree();
        try {
            return new Dataset(this, place, here, CheckedOptions.of(complete(options)), tree);
        } catch (RuntimeException e) {
            tree.close();
            throw e;
        }
    }

    private static Dataset.Place installedCopy(KnownDataset known) {
        // Beside a column of labels, the label in a path only tells the files apart.
        boolean labelsWithin = known.plugin().options().containsKey("label-column");
        String pattern = labelsWithin
                ? known.plugin().pattern().replace("{label}", "*")
                : known.plugin().pattern();
        if (known.installed()) return new Dataset.Place(pattern, known.folder(), Optional.of(known));
        throw new BadInputException(
                "the data set " + known.name() + " is not installed: run 'sinew datasets get " + known.name() + "'");
    }

    @Override
    public final List<Path> find(String pattern) {
        try (Dataset dataset = find(pattern, Path.of(""), new DataOptions())) {
            return dataset.files().stream().map(DataFile::path).toList();
        }
    }

    @Override
    public final Recording open(Path file, ReadOptions options) {
        FileTree tree = new FileTree();
        try {
            return OpenFile.open(
                            file.toString(),
                            file.toAbsolutePath(),
                            tree,
                            new FormatChoice(formats(), Optional.empty()),
                            options)
                    .owning(tree);
        } catch (RuntimeException e) {
            tree.close();
            throw e;
        }
    }

    /** Writes the rest of a recording in the format that the ending names. It appears whole, and replaces no file. */
    public final void write(Recording recording, Path file, Consumer<String> warnings) {
        Path target = file.toAbsolutePath();
        String name = String.valueOf(target.getFileName());
        Format format = new TreeMap<>(formats())
                .values().stream()
                        .filter(each -> each.extensions().contains(NodeSource.extension(name)))
                        .findFirst()
                        .filter(any -> !name.endsWith(".gz"))
                        .orElseThrow(() -> new BadInputException(file + ": its ending names no format; use one of "
                                + FileErrors.some(extensions(), 100)));
        if (Files.exists(target)) throw new BadInputException(file + " already exists; choose another name");
        try {
            Path folder = Files.createTempDirectory(target.resolveSibling(""), ".sinew-");
            Path draft = folder.resolve(name);
            try {
                format.write(recording, draft);
                Files.move(draft, target);
                format.omissions(recording.header()).forEach(lost -> warnings.accept(name + " cannot hold " + lost));
            } finally {
                Files.deleteIfExists(draft);
                Files.delete(folder);
            }
        } catch (IOException | BadInputException e) {
            throw FileErrors.of("cannot write " + file, e);
        }
    }
}
