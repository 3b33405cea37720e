package sinew.dataset.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file or folder, on disk or in a zip. A zip is a folder. Nodes can be used from several threads. */
public sealed interface Node permits DiskNode, ZipNode {
    /** Where it is, with each zip on the way as a folder. */
    Path path();

    String name();

    boolean isFolder();

    /** What a folder holds, in no order. */
    List<Node> children() throws IOException;

    Optional<Node> child(String name) throws IOException;

    /** A file's bytes as they are stored, so still gzipped if it is. */
    InputStream open() throws IOException;
}
