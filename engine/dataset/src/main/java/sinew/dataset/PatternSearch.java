package sinew.dataset;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.dataset.files.FileTree;
import sinew.dataset.files.Node;
import sinew.dataset.files.NodeSource;

/** One walk along a pattern, a name at a time. It enters only the folders and zips that match and are selected. */
final class PatternSearch {
    private static final int MAX_FOLDER_DEPTH = 20;
    private static final Pattern JUNK = Pattern.compile(
            "(?is)\\..*|__MACOSX|~\\$.*|thumbs\\.db|desktop\\.ini|(readme|licen[cs]e|copying)(\\.\\w+)?");

    private record Place(String name, Node node, Map<Capture, String> captures) {
        Place enter(Node child, Map<Capture, String> captured) {
            String separator = name.isEmpty() || name.endsWith("/") ? "" : "/";
            return new Place(name + separator + child.name(), child, captured);
        }

        String shown() {
            return name.isEmpty() ? node.path().toString() : name;
        }
    }

    private final String pattern;
    private final FileTree tree;
    private final CheckedOptions choices;
    private final Supplier<Set<String>> extensions;
    private final Supplier<Set<String>> firstInFolders;
    private final List<String> passedOver = new ArrayList<>();
    private final Map<Capture, Set<String>> unselected = new EnumMap<>(Capture.class);

    PatternSearch(
            String pattern,
            FileTree tree,
            CheckedOptions choices,
            Supplier<Set<String>> extensions,
            Supplier<Set<String>> firstInFolders) {
        this.pattern = pattern;
        this.tree = tree;
        this.choices = choices;
        this.extensions = extensions;
        this.firstInFolders = firstInFolders;
    }

    /** The files that the search found in folders and left, as their format yields to that of others there. */
    List<String> passedOver() {
        return List.copyOf(passedOver);
    }

    /** A pattern is quoted, so no shell has expanded its {@code ~}. */
    static String expandHome(String path) {
        return path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path;
    }

    /** The matching files in their natural order: at least one. */
    List<DataFile> from(Path workingDirectory) {
        if (pattern.isBlank())
            throw new BadInputException("no files are named: give a path, a pattern or --dataset NAME");
        String text = expandHome(pattern).replace(File.separatorChar, '/');
        try {
            Path root = Path.of(text.replaceFirst("(?s)[*{].*", "")).getRoot();
            String rootName =
                    root == null ? "" : text.substring(0, root.toString().length());
            Place start = new Place(rootName, tree.folder(root == null ? workingDirectory : root), Map.of());
            String relative = text.substring(rootName.length());
            boolean literal = new File(start.node().path().toFile(), relative).exists();
            List<NamePattern> names = Arrays.stream(relative.split("/", -1))
                    .filter(name -> !name.isEmpty())
                    .map(literal ? NamePattern::literal : NamePattern::parse)
                    .toList();
            return filesAmong(walk(start, names)).stream()
                    .map(file -> new DataFile(file.name(), file.node().path(), file.captures()))
                    .sorted(DataFile.ORDER)
                    .toList();
        } catch (InvalidPathException e) {
            throw new BadInputException(pattern + " is not a usable path: " + e.getReason(), e);
        }
    }

    private List<Place> walk(Place start, List<NamePattern> names) {
        List<Place> reached = List.of(start);
        for (NamePattern name : names) {
            unselected.clear();
            List<Place> folders =
                    reached.stream().filter(PatternSearch::isFolder).toList();
            if (folders.isEmpty()) throw noMatch(reached.get(0).shown() + " is not a folder or a zip");
            reached = folders.stream()
                    .flatMap(folder -> matches(folder, name).stream())
                    .toList();
            if (reached.isEmpty()) throw deadEnd(folders, name);
        }
        return reached;
    }

    private List<Place> matches(Place folder, NamePattern name) {
        List<Place> matches = new ArrayList<>();
        if (name.isLiteral()) {
            try {
                folder.node().child(name.toString()).ifPresent(c -> matches.add(folder.enter(c, folder.captures())));
            } catch (IOException | BadInputException e) {
                throw FileErrors.of(folder.shown(), e);
            }
            return matches;
        }
        NamePattern.Test test = name.after(folder.captures());
        for (Node child : children(folder)) {
            test.match(child.name())
                    .filter(captures -> test.fresh().stream().allMatch(c -> admits(c, captures.getOrDefault(c, ""))))
                    .ifPresent(captures -> matches.add(folder.enter(child, captures)));
        }
        return matches;
    }

    private boolean admits(Capture capture, String value) {
        if (!choices.takesFromPath(capture) || choices.selects(capture, value)) return true;
        unselected.computeIfAbsent(capture, key -> new HashSet<>()).add(value);
        return false;
    }

    /** The files among these; or if all are folders, the recordings within them. */
    private List<Place> filesAmong(List<Place> places) {
        List<Place> files = new ArrayList<>(places);
        files.removeIf(PatternSearch::isFolder);
        if (!files.isEmpty()) return files;
        Set<String> known = extensions.get();
        for (Place folder : places) collect(folder, known, 0, files);
        if (files.isEmpty()) {
            throw noMatch(places.get(0).shown() + " has no file that ends in " + FileErrors.some(known, known.size()));
        }
        Set<String> first = firstInFolders.get();
        Predicate<Place> comesFirst =
                file -> first.contains(NodeSource.extension(file.node().name()));
        if (files.stream().noneMatch(comesFirst)) return files;
        files.stream().filter(comesFirst.negate()).map(Place::name).forEach(passedOver::add);
        return files.stream().filter(comesFirst).toList();
    }

    private static void collect(Place folder, Set<String> known, int depth, List<Place> files) {
        if (depth > MAX_FOLDER_DEPTH) {
            throw new BadInputException(
                    folder.shown() + ": folders are nested more than " + MAX_FOLDER_DEPTH + " deep");
        }
        for (Node child : children(folder)) {
            Place place = folder.enter(child, folder.captures());
            if (child.isFolder()) collect(place, known, depth + 1, files);
            else if (known.contains(NodeSource.extension(child.name()))) files.add(place);
        }
    }

    private static boolean isFolder(Place place) {
        return place.node().isFolder();
    }

    private static List<Node> children(Place folder) {
        try {
            return folder.node().children().stream()
                    .filter(child -> !JUNK.matcher(child.name()).matches())
                    .toList();
        } catch (IOException | BadInputException e) {
            throw FileErrors.of(folder.shown(), e);
        }
    }

    private BadInputException deadEnd(List<Place> folders, NamePattern name) {
        if (!unselected.isEmpty()) {
            return noMatch(FileErrors.unselected(choices, unselected));
        }
        Place first = folders.stream()
                .min((a, b) -> NaturalOrder.INSTANCE.compare(a.name(), b.name()))
                .orElseThrow();
        List<String> held = children(first).stream().map(Node::name).toList();
        return noMatch("there is no " + name.fill(first.captures()) + " in " + first.shown() + ", which "
                + (held.isEmpty() ? "is empty" : "holds " + FileErrors.some(held)));
    }

    private BadInputException noMatch(String reason) {
        boolean wild = pattern.contains("*") || pattern.contains("{");
        return new BadInputException(
                (wild ? "no file matches " + pattern : pattern + " was not found") + ": " + reason);
    }
}
