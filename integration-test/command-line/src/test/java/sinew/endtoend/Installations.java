package sinew.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sinew.testsupport.Shared;

/** The launchers of the two ways in which a user gets Sinew. */
public final class Installations {
    private Installations() {}

    /** Unpacks the release archive into that folder. */
    public static Path unpackArchive(Path folder) throws IOException, InterruptedException {
        Path target = Shared.projectRoot().resolve("target");
        String version = Files.readString(target.resolve("sinew/VERSION")).strip();
        Path archive = target.resolve("sinew-" + version + ".tar.gz");
        Files.createDirectories(folder);
        try (Started tar = new Sinew(folder.getParent())
                .startProgram("tar", "-xzf", archive.toString(), "--strip-components=1", "-C", folder.toString())) {
            tar.await().succeeded();
        }
        return folder.resolve("bin/sinew");
    }

    /** CI makes a clone and names it in {@code SINEW_FRESH_CLONE}. Elsewhere this checkout's build stands in. */
    public static Path freshClone() {
        String clone = System.getenv("SINEW_FRESH_CLONE");
        return clone == null ? thisBuild() : Path.of(clone, "sinew");
    }

    static Path thisBuild() {
        return Shared.projectRoot().resolve("target/sinew/bin/sinew");
    }
}
