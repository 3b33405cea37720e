package sinew.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import sinew.core.bundle.PluginLoader;

/**
 * Tells what has become of the jars in a folder, once two looks in a row have found it the same. Looking works where
 * file events do not: on network drives, and before the folder exists.
 */
final class JarFolder {
    /** Jars that are new or rewritten, and jars that have gone. */
    record News(List<Path> written, List<Path> deleted) {}

    private record Stamp(long size, FileTime modified) {}

    private final Path folder;
    private Map<Path, Stamp> told;
    private Map<Path, Stamp> seen;

    /** What was written before {@code start} is no news. */
    JarFolder(Path folder, FileTime start) throws IOException {
        this.folder = folder;
        seen = stamps();
        told = new HashMap<>(seen);
        told.values().removeIf(stamp -> stamp.modified().compareTo(start) >= 0);
    }

    News look() throws IOException {
        Map<Path, Stamp> before = seen;
        seen = stamps();
        if (!seen.equals(before)) return new News(List.of(), List.of());
        News news = new News(
                seen.keySet().stream()
                        .filter(jar -> !Objects.equals(seen.get(jar), told.get(jar)))
                        .toList(),
                told.keySet().stream().filter(jar -> !seen.containsKey(jar)).toList());
        told = seen;
        return news;
    }

    private Map<Path, Stamp> stamps() throws IOException {
        Map<Path, Stamp> stamps = new TreeMap<>();
        for (Path jar : PluginLoader.jarsIn(folder)) {
            try {
                BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
                stamps.put(jar, new Stamp(file.size(), file.lastModifiedTime()));
            } catch (NoSuchFileException deletedMeanwhile) {
                // It is as if it had not been listed.
            }
        }
        return stamps;
    }
}
