package sinew.testkit;

import static sinew.testkit.Verdict.require;

import java.util.List;
import java.util.regex.Pattern;
import sinew.api.dataset.PublicDataset;

/** Nothing is downloaded: these look only at what the plug-in says. */
record DatasetChecks(PublicDataset dataset, Suite suite) {
    private static final List<String> OPTIONS = List.of(
            "rate",
            "channels",
            "auxiliary",
            "layout",
            "label-column",
            "targets",
            "signals",
            "format",
            "subjects",
            "sessions",
            "labels",
            "repetitions",
            "names",
            "trim",
            "repetition-length");

    void addAll() {
        suite.add("says where the recordings are", this::locates);
        suite.add(
                "gives only data options",
                () -> dataset.options()
                        .keySet()
                        .forEach(key -> require(OPTIONS.contains(key), key + " is not among " + OPTIONS)));
        suite.add(
                "credits the authors",
                () -> require(
                        !dataset.licence().isBlank() && !dataset.citation().isBlank(),
                        "its licence or citation is blank"));
        suite.add(
                "gives well-formed hashes",
                () -> dataset.hashes()
                        .forEach((paths, hash) -> require(
                                hash.matches("[0-9a-f]{64}"),
                                "'" + hash + "' is no SHA-256 for " + Pattern.compile(paths))));
    }

    private void locates() {
        require(dataset.archive().toString().matches("https?://.+"), dataset.archive() + " is not a web address");
        require(
                List.of(dataset.pattern().split("/", -1)).stream().noneMatch(name -> name.matches("|~|\\.\\.")),
                "its pattern '" + dataset.pattern() + "' does not stay inside the archive");
        require(dataset.subjects() > 0, "it has no subject");
    }
}
