package sinew.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import sinew.api.BadInputException;
import sinew.core.plugin.Sha256;
import sinew.core.store.DurableFiles;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.Node;

/** Copies a data set's recordings into a draft of its folder, checks them, and only then gives the draft its name. */
public record DatasetInstaller(KnownDataset dataset, Listener listener) {
    /** Hears how far the work has come. */
    @FunctionalInterface
    public interface Listener {
        void show(String title, int done, int total);
    }

    /**
     * What a copy holds.
     *
     * @param hashed how many of the files the plug-in has a hash for
     */
    public record Contents(int subjects, int files, int hashed) {}

    /** Finds the recordings in a copy, and says where each belongs. */
    @FunctionalInterface
    private interface Source {
        Map<DataFile, String> list(FileTree tree) throws IOException;
    }

    /** From a zip or a folder that is laid out as the authors' own. */
    public Contents install(Path copy) throws IOException, InterruptedException {
        Path top = copy.toAbsolutePath();
        String pattern = dataset.plugin().pattern();
        return install(tree -> {
            if (!tree.folder(top).isFolder()) throw new BadInputException(copy + " is not a folder or a .zip");
            try {
                return placed(find(pattern, top, tree), DataFile::name);
            } catch (BadInputException notAtTheTop) {
                List<Node> held = tree.folder(top).children();
                if (held.size() != 1 || !held.get(0).isFolder()) throw notAtTheTop;
                return placed(
                        find("*/" + pattern, top, tree), file -> file.name().replaceFirst("[^/]*/", ""));
            }
        });
    }

    /** From files that are laid out in another way. What the pattern captures says which is which. */
    public Contents install(String pattern, Path workingDirectory) throws IOException, InterruptedException {
        return install(tree -> placed(find(pattern, workingDirectory.toAbsolutePath(), tree), this::pathFromCaptures));
    }

    /** Checks the installed copy again. */
    public Contents check() throws IOException, InterruptedException {
        return check(dataset.folder());
    }

    private static Map<DataFile, String> placed(List<DataFile> files, Function<DataFile, String> path) {
        return files.stream()
                .collect(Collectors.toMap(file -> file, path, (a, b) -> a, () -> new TreeMap<>(DataFile.ORDER)));
    }

    private String pathFromCaptures(DataFile file) {
        Map<Capture, String> captures =
                new EnumMap<>(Map.of(Capture.SUBJECT, file.subject(), Capture.SESSION, file.session()));
        captures.putAll(file.captures());
        String pattern = dataset.plugin().pattern();
        String path = NamePattern.parse(pattern).fill(captures);
        if (!path.contains("{") && !path.contains("*")) return path;
        throw new BadInputException("the pattern must capture all that " + pattern + " does");
    }

    private static List<DataFile> find(String pattern, Path top, FileTree tree) {
        return new PatternSearch(pattern, tree, CheckedOptions.of(new DataOptions()), Set::of, Set::of).from(top);
    }

    private Contents install(Source source) throws IOException, InterruptedException {
        Path all = DurableFiles.privateFolder(dataset.folder().toAbsolutePath().resolveSibling(""));
        Path draft = all.resolve("." + dataset.name() + ".part").normalize();
        try (FileChannel lock = DurableFiles.lock(all.resolve("." + dataset.name() + ".lock"));
                FileTree tree = new FileTree()) {
            if (dataset.installed()) return check();
            delete(draft);
            try {
                copy(source.list(tree), tree, draft);
                Contents contents = check(draft);
                Files.move(draft, dataset.folder(), StandardCopyOption.ATOMIC_MOVE);
                return contents;
            } finally {
                delete(draft);
            }
        }
    }

    private void copy(Map<DataFile, String> paths, FileTree tree, Path draft) throws IOException, InterruptedException {
        int done = 0;
        for (Map.Entry<DataFile, String> entry : paths.entrySet()) {
            if (Thread.interrupted()) throw new InterruptedException();
            listener.show("unpacking " + dataset.name(), done++, paths.size());
            DataFile file = entry.getKey();
            Path target = draft.resolve(entry.getValue()).normalize();
            if (!target.startsWith(draft)) {
                throw new BadInputException(file.name() + " would lie outside the data set's folder");
            }
            try (InputStream in = tree.find(file.path()).orElseThrow().open()) {
                Files.createDirectories(target.resolveSibling(""));
                Files.copy(in, target);
            } catch (FileAlreadyExistsException e) {
                throw new BadInputException("two files would both be " + entry.getValue(), e);
            } catch (ZipException | EOFException | BadInputException e) {
                throw FileErrors.of(file.name(), e);
            }
        }
    }

    private Contents check(Path folder) throws IOException, InterruptedException {
        List<DataFile> files;
        try (FileTree tree = new FileTree()) {
            files = find(dataset.plugin().pattern(), folder, tree);
        }
        Map<String, String> hashes = new TreeMap<>(dataset.plugin().hashes());
        Set<String> hashed = new HashSet<>();
        int done = 0;
        for (Map.Entry<String, String> group : hashes.entrySet()) {
            listener.show("checking " + dataset.name(), done++, hashes.size());
            List<String> paths = files.stream()
                    .map(DataFile::name)
                    .filter(Pattern.compile(group.getKey()).asMatchPredicate())
                    .sorted()
                    .toList();
            if (paths.isEmpty()) continue;
            String hash = hashOf(folder, paths);
            if (!hash.equals(group.getValue())) {
                throw new BadInputException("among " + group.getKey() + ", a file is missing or is not what the authors"
                        + " published: the SHA-256 of those " + paths.size() + " is " + hash);
            }
            hashed.addAll(paths);
        }
        return new Contents(
                (int) files.stream().map(DataFile::subject).distinct().count(), files.size(), hashed.size());
    }

    private static String hashOf(Path folder, List<String> paths) throws IOException, InterruptedException {
        StringBuilder list = new StringBuilder();
        for (String path : paths) {
            if (Thread.interrupted()) throw new InterruptedException();
            try (InputStream in = new WithoutReturns(Files.newInputStream(folder.resolve(path)))) {
                list.append(Sha256.copy(in, OutputStream.nullOutputStream()))
                        .append("  ")
                        .append(path)
                        .append('\n');
            }
        }
        return Sha256.of(list.toString().getBytes(UTF_8));
    }

    private static void delete(Path folder) throws IOException {
        if (!Files.exists(folder)) return;
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
        }
    }

    /** Only for reading in blocks. */
    private static final class WithoutReturns extends FilterInputStream {
        WithoutReturns(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            int kept = 0;
            for (int i = offset; i < offset + read; i++) {
                if (bytes[i] != '\r') bytes[offset + kept++] = bytes[i];
            }
            return read < 0 ? read : kept;
        }
    }
}
