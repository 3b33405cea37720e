package sinew.api.dataset;

import java.net.URI;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The service of a data set: where its recordings are published, and how they are read. Sinew does the downloading. */
@ConsumerType
public interface PublicDataset {
    /** The address of a zip whose contents never change, such as the archive of one commit. */
    URI archive();

    /**
     * The recordings' paths as a pattern, such as {@code s{subject}/{label}_{repetition}.csv}. It starts at the top of
     * the zip, or in the one folder that is there. No other file is unpacked.
     */
    String pattern();

    /** Data options as they are typed, without the dashes, such as {@code rate} and {@code names}. */
    Map<String, String> options();

    /** How many subjects the whole set has. */
    int subjects();

    /** The terms on which its authors offer it. */
    String licence();

    /** What a paper that uses it should cite. */
    String citation();

    /**
     * What the recordings must hold. Each key is a regular expression for the paths of a group of files, and its value
     * is the group's SHA-256. A copy may lack a whole group, and a file need not be in any.
     *
     * <p>The hash is that of the text that {@code sha256sum} prints for the group's files, in the order of their paths.
     * Each file is taken without its carriage returns, since Git adds and removes those.
     */
    Map<String, String> hashes();
}
