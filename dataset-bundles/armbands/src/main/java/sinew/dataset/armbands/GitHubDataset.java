package sinew.dataset.armbands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import sinew.api.dataset.PublicDataset;

/**
 * A data set in one commit of a GitHub repository. GitHub packs the archive on request, and its bytes can change, so the
 * files within it are hashed. The hashes are in a resource that is named like the class.
 */
abstract class GitHubDataset implements PublicDataset {
    static final String NO_LICENCE = "none is stated, so ask the authors before you pass the files on";

    private final String repository;
    private final String commit;

    GitHubDataset(String repository, String commit) {
        this.repository = repository;
        this.commit = commit;
    }

    @Override
    public URI archive() {
        return URI.create("https://github.com/" + repository + "/archive/" + commit + ".zip");
    }

    @Override
    public Map<String, String> hashes() {
        try (InputStream in =
                Objects.requireNonNull(getClass().getResourceAsStream(getClass().getSimpleName() + ".sha256"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +", 2))
                    .collect(Collectors.toMap(line -> line[1], line -> line[0]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
