package sinew.dataset;

import java.nio.file.Files;
import java.nio.file.Path;
import sinew.api.dataset.PublicDataset;

/**
 * A data set that a plug-in describes.
 *
 * @param folder where its recordings are, once they are installed
 */
public record KnownDataset(String name, String summary, PublicDataset plugin, Path folder) {
    /** The folder appears whole or not at all. */
    public boolean installed() {
        return Files.isDirectory(folder);
    }
}
