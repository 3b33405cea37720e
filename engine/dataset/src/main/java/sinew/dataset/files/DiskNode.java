package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sinew.api.BadInputException;

record DiskNode(Path path, FileTree tree) implements Node {
    @Override
    public String name() {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }

    @Override
    public boolean isFolder() {
        return isZip() || Files.isDirectory(path);
    }

    private boolean isZip() {
        return FileTree.namesZip(name()) && Files.isRegularFile(path);
    }

    @Override
    public List<Node> children() throws IOException {
        if (isZip()) return tree.zipOnDisk(path).children();
        try (Stream<Path> paths = Files.list(path)) {
            return paths.<Node>map(child -> new DiskNode(child, tree)).toList();
        }
    }

    @Override
    public Optional<Node> child(String name) throws IOException {
        if (isZip()) return tree.zipOnDisk(path).child(name);
        Path child = path.resolve(name);
        return Files.exists(child) ? Optional.of(new DiskNode(child, tree)) : Optional.empty();
    }

    @Override
    public InputStream open() throws IOException {
        if (!Files.exists(path)) throw new NoSuchFileException(path.toString());
        // Formats read a file more than once, and opening a pipe may never return.
        if (!Files.isRegularFile(path)) throw new BadInputException("it is a pipe or a device; save it as a file");
        return Files.newInputStream(path);
    }
}
