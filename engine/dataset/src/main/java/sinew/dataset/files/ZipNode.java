package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A file or folder in a zip. Only {@link #index} changes it. */
final class ZipNode implements Node {
    /** An open zip, which lies within {@code depth - 1} others. */
    record Archive(ZipFile zip, Path path, int depth, FileTree tree) {}

    private final Archive archive;
    private final @Nullable ZipNode parent;
    private final String name;
    private final Map<String, ZipNode> children = new HashMap<>();
    private @Nullable ZipEntry entry;

    private ZipNode(Archive archive, @Nullable ZipNode parent, String name) {
        this.archive = archive;
        this.parent = parent;
        this.name = name;
    }

    /** The top folder. Many zips do not list their folders, so these are taken from the files' names. */
    static ZipNode index(Archive archive) {
        ZipNode root = new ZipNode(archive, null, "");
        archive.zip().stream().filter(entry -> !entry.isDirectory()).forEach(root::add);
        return root;
    }

    private void add(ZipEntry file) {
        String spelt = file.getName().replace('\\', '/');
        List<String> names = new ArrayList<>(Arrays.asList(spelt.split("/", -1)));
        names.removeIf(part -> part.isEmpty() || part.equals("."));
        if (spelt.endsWith("/") || names.isEmpty() || names.contains("..") || spelt.indexOf('\0') >= 0) return;
        ZipNode node = this;
        for (String part : names) {
            ZipNode folder = node;
            node = folder.children.computeIfAbsent(part, key -> new ZipNode(archive, folder, key));
        }
        node.entry = file;
    }

    /** Of the top folder: all files, by their paths. Zips among them stay shut. */
    Map<String, Node> files() {
        Map<String, Node> files = new HashMap<>();
        for (Queue<ZipNode> waiting = new ArrayDeque<>(List.of(this)); !waiting.isEmpty(); ) {
            ZipNode node = waiting.remove();
            if (node.entry != null) files.put(node.entry.getName().replace('\\', '/'), node);
            waiting.addAll(node.children.values());
        }
        return files;
    }

    @Override
    public Path path() {
        return parent == null ? archive.path() : parent.path().resolve(name);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isFolder() {
        return entry == null || FileTree.namesZip(name);
    }

    @Override
    public List<Node> children() throws IOException {
        return List.copyOf(contents().values());
    }

    @Override
    public Optional<Node> child(String name) throws IOException {
        return Optional.ofNullable(contents().get(name));
    }

    private Map<String, ZipNode> contents() throws IOException {
        if (entry == null || !isFolder()) return children;
        return archive.tree().zipInZip(this, entry.getCompressedSize(), archive.depth() + 1).children;
    }

    @Override
    public InputStream open() throws IOException {
        if (entry == null) throw new IOException("it is a folder");
        return UnpackLimit.unzip(archive.zip(), entry);
    }
}
