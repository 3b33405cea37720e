package sinew.dataset;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import sinew.api.BadInputException;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.NodeSource;

/** Finds the file that {@code --targets} names for a recording: from the working directory, or else beside it. */
record TargetFiles(Optional<String> option, Path workingDirectory, FileTree tree, Supplier<Set<String>> extensions) {

    /** Empty if the option names columns or a variable. */
    Optional<DataFile> require(DataFile signal) {
        Optional<DataFile> found = find(signal);
        if (found.isEmpty() && option.filter(this::looksLikeFile).isPresent()) {
            throw new BadInputException(signal.name() + ": its targets, " + nameFor(signal) + ", were not found");
        }
        return found;
    }

    Optional<DataFile> find(DataFile signal) {
        if (option.filter(text -> text.contains(".") || text.contains("{")).isEmpty()) return Optional.empty();
        String name = nameFor(signal);
        try {
            for (Path path :
                    List.of(workingDirectory.resolve(name), signal.path().resolveSibling(name))) {
                if (tree.find(path).filter(node -> !node.isFolder()).isPresent()) {
                    return Optional.of(new DataFile(name, path, signal.captures()));
                }
            }
            return Optional.empty();
        } catch (InvalidPathException columnName) {
            return Optional.empty();
        } catch (IOException | BadInputException e) {
            throw FileErrors.of(name, e);
        }
    }

    private String nameFor(DataFile signal) {
        return NamePattern.parse(PatternSearch.expandHome(option.orElseThrow())).fill(signal.captures());
    }

    private boolean looksLikeFile(String text) {
        return text.contains("{") || extensions.get().contains(NodeSource.extension(text));
    }
}
