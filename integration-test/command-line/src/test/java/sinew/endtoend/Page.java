package sinew.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sinew.testsupport.Shared;

/** A page of the manual, or a part of one. */
record Page(Path file, String text) {
    static final String PROMPT = "sinew> ";
    static final String TERMINAL = "$ ";

    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
    private static final Pattern SPAN = Pattern.compile("`([^`]+)`");

    static Page read(String name) throws IOException {
        return read(Shared.projectRoot().resolve(name));
    }

    static Page read(Path file) throws IOException {
        return new Page(file, Files.readString(file));
    }

    static List<Page> all() throws IOException {
        List<Page> pages =
                new ArrayList<>(List.of(read("README.md"), read("CONTRIBUTING.md"), read("clinic/console/README.md")));
        try (Stream<Path> docs = Files.walk(Shared.projectRoot().resolve("docs"))) {
            for (Path file : docs.filter(any -> any.toString().endsWith(".md")).toList()) pages.add(read(file));
        }
        return pages;
    }

    /** What stands between that heading and the next. It is empty if there is no such heading. */
    Page section(String heading) {
        Matcher found = Pattern.compile("(?ms)^##+ " + Pattern.quote(heading) + "$(.*?)(?=^##|\\z)")
                .matcher(text);
        return new Page(file, found.find() ? found.group(1) : "");
    }

    /** The lines of the blocks whose language matches, each with its continuations and without its comment. */
    List<String> codeLines(String language) {
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).matches(language))
                .flatMap(block -> block.group(2).replace("\\\n", " ").lines())
                .map(line -> line.replaceFirst("(^|\\s+)# .*", ""))
                .toList();
    }

    /** The code within sentences and tables. */
    List<String> codeSpans() {
        return SPAN.matcher(BLOCK.matcher(text).replaceAll(""))
                .results()
                .map(span -> span.group(1).replace('\n', ' '))
                .toList();
    }

    List<String> anchors() {
        return text.lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
