package sinew.dataset;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.api.format.Format;
import sinew.core.plugin.Spec;
import sinew.dataset.files.NodeSource;

/**
 * Which format reads a file: the one that the user gave, or else the one that is surest of it.
 *
 * @param formats those that are installed, by id
 */
record FormatChoice(Map<String, Format> formats, Optional<Spec> given) {
    record Claim(String id, Format format, Format.Match match, boolean byEnding) {}

    private static final Comparator<Claim> SUREST = Comparator.comparing(Claim::match)
            .thenComparing(Claim::byEnding)
            .thenComparing(Claim::id, Comparator.reverseOrder());

    Claim claim(NodeSource source) {
        if (source.head().length == 0) throw new BadInputException("the file is empty");
        if (formats.isEmpty()) throw new BadInputException("no file format is installed");
        if (given.isPresent()) return new Claim(given.get().id(), configured(given.get()), Format.Match.EXACT, false);
        String ending = NodeSource.extension(source.name());
        return formats.entrySet().stream()
                .map(e -> new Claim(
                        e.getKey(),
                        e.getValue(),
                        e.getValue().match(source.head()),
                        e.getValue().extensions().contains(ending)))
                .filter(claim -> claim.match() != Format.Match.NO)
                .max(SUREST)
                .orElseThrow(() -> new BadInputException(ForeignFormats.advice(source)
                        .orElse("it is damaged, or not in a format that Sinew reads: " + ids()
                                + ". Bare numbers need their layout, as in --format raw:type=int16,channels=8,"
                                + " and a WFDB record needs its .hea file")));
    }

    private Format configured(Spec spec) {
        Format format = formats.get(spec.id());
        if (format == null) throw new BadInputException("--format must be one of " + ids() + ", not " + spec.id());
        try {
            return format.withSettings(spec.settings());
        } catch (BadInputException e) {
            throw new BadInputException("--format " + spec.id() + ": " + e.getMessage(), e);
        }
    }

    private String ids() {
        return FileErrors.some(formats.keySet(), formats.size());
    }

    /** The endings that a folder stands for, if it holds any such file. A format that the user gave yields to none. */
    Set<String> firstInFolders() {
        Optional<Format> asked = given.map(spec -> formats.get(spec.id())).filter(Format::yieldsInFolders);
        Stream<Format> first = asked.isPresent()
                ? asked.stream()
                : formats.values().stream().filter(format -> !format.yieldsInFolders());
        return first.flatMap(format -> format.extensions().stream()).collect(Collectors.toSet());
    }

    /** The names that a file's header could have, if the file is of a kind that holds only part of a recording. */
    Stream<String> headersOf(String name) {
        String ending = NodeSource.extension(name);
        return formats.entrySet().stream()
                .filter(e -> given.isEmpty() || given.get().id().equals(e.getKey()))
                .map(Map.Entry::getValue)
                .filter(format -> format.companionExtensions().contains(ending))
                .flatMap(format -> format.extensions().stream())
                .map(own -> NodeSource.stem(name) + "." + own);
    }

    /** A recording counts once, though a pattern matches several of its files. */
    List<DataFile> withoutCompanions(List<DataFile> files) {
        Set<String> names = files.stream().map(DataFile::name).collect(Collectors.toSet());
        return files.stream()
                .filter(file -> headersOf(file.name())
                        .noneMatch(header -> names.contains(header) || names.contains(header + ".gz")))
                .toList();
    }
}
