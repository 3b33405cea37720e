package sinew.core.plugin;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The files that are kept for some stages, by the paths in their settings. */
public record PinnedFiles(Map<String, PinnedFile> byPath) {
    public static final PinnedFiles NONE = new PinnedFiles(Map.of());

    public PinnedFiles {
        byPath = Collections.unmodifiableMap(new TreeMap<>(byPath));
    }

    public boolean isEmpty() {
        return byPath.isEmpty();
    }

    public Optional<PinnedFile> of(Spec spec) {
        return spec.file().map(byPath::get);
    }

    /** Reads what these specs name, unless it is kept already. */
    public PinnedFiles reading(Collection<Spec> specs) {
        Map<String, PinnedFile> all = new TreeMap<>(byPath);
        for (String path : paths(specs)) {
            if (!all.containsKey(path)) PinnedFile.read(path).ifPresent(file -> all.put(path, file));
        }
        return new PinnedFiles(all);
    }

    /** The others come first. */
    public PinnedFiles plus(PinnedFiles others) {
        Map<String, PinnedFile> all = new TreeMap<>(byPath);
        all.putAll(others.byPath);
        return new PinnedFiles(all);
    }

    public PinnedFiles onlyOf(Collection<Spec> specs) {
        Map<String, PinnedFile> kept = new TreeMap<>(byPath);
        kept.keySet().retainAll(paths(specs));
        return new PinnedFiles(kept);
    }

    public PinnedFiles without(Collection<Spec> specs) {
        Map<String, PinnedFile> kept = new TreeMap<>(byPath);
        paths(specs).forEach(kept::remove);
        return new PinnedFiles(kept);
    }

    /** False if both have a path, with different bytes. What was stored before files were kept agrees with anything. */
    public boolean agreeWith(PinnedFiles others) {
        return plus(others).equals(others.plus(this));
    }

    private static List<String> paths(Collection<Spec> specs) {
        return specs.stream().flatMap(spec -> spec.file().stream()).toList();
    }
}
