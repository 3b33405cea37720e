package sinew.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Felix's working folder: a new one for each start, so that commands run side by side and nothing outlasts a kill. */
record FrameworkCache(Path folder) {
    /** A process in another container may share the folder, and its id means nothing here. */
    private static final Duration KEPT_AFTER_A_KILL = Duration.ofDays(1);

    static FrameworkCache fresh() throws IOException {
        Path folder = privateFolder();
        // Felix rewrites this file for each bundle, and ext4 waits for the disk each time. No later start reads it, and
        // Felix carries on if it cannot be written.
        Files.createDirectories(folder.resolve("bundle0/bundle.id"));
        Thread sweeper = new Thread(() -> sweep(folder.resolveSibling("").toFile()), "sinew-cache-sweeper");
        sweeper.setDaemon(true);
        sweeper.start();
        return new FrameworkCache(folder);
    }

    /** As {@link Files#createTempDirectory}, which first sets up a secure random generator. */
    private static Path privateFolder() throws IOException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        FileAttribute<?>[] ownerOnly =
                temporary.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
                        }
                        : new FileAttribute<?>[0];
        String prefix = "sinew-felix-" + ProcessHandle.current().pid() + "-";
        try {
            return Files.createDirectory(
                    temporary.resolve(prefix + Long.toUnsignedString(System.nanoTime())), ownerOnly);
        } catch (FileAlreadyExistsException taken) {
            return Files.createTempDirectory(prefix);
        }
    }

    private static void sweep(File temporary) {
        Pattern ours = Pattern.compile("sinew-felix-(\\d{1,18})-\\d+");
        File[] entries = temporary.listFiles();
        long cutOff = System.currentTimeMillis() - KEPT_AFTER_A_KILL.toMillis();
        for (File entry : entries == null ? new File[0] : entries) {
            Matcher name = ours.matcher(entry.getName());
            if (name.matches()
                    && entry.lastModified() < cutOff
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                delete(entry);
            }
        }
    }

    void delete() {
        delete(folder.toFile());
    }

    /** What cannot be deleted now is swept up by a later start. */
    private static void delete(File file) {
        File[] children = Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS) ? file.listFiles() : null;
        for (File child : children == null ? new File[0] : children) delete(child);
        file.delete();
    }
}
