package sinew.endtoend;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a page's {@code console} blocks tell a reader to type, and what they say will be printed. */
record Transcript(List<Step> steps) {
    /** A command, the lines that are typed at its session's prompt, and the output that is shown. */
    record Step(String command, List<String> prompted, List<String> shown) {
        /** Shown lines must come in order. Others may lie between them, and {@code ...} stands for any text. */
        Optional<String> firstLineMissingFrom(String printed) {
            List<String> rest = printed.lines().map(Step::squeezed).toList();
            for (String line : shown) {
                Pattern wanted = Pattern.compile(Stream.of(squeezed(line).split(" ?\\.\\.\\. ?", -1))
                        .map(Pattern::quote)
                        .collect(joining(".*")));
                rest = rest.stream()
                        .dropWhile(wanted.asMatchPredicate().negate())
                        .toList();
                if (rest.isEmpty()) return Optional.of(line);
                rest = rest.subList(1, rest.size());
            }
            return Optional.empty();
        }

        private static String squeezed(String line) {
            return line.strip().replaceAll("\\s+", " ");
        }
    }

    static Transcript of(Page page) {
        List<Step> steps = new ArrayList<>();
        for (String line : page.codeLines("console")) {
            if (line.startsWith(Page.TERMINAL)) {
                steps.add(new Step(line.substring(Page.TERMINAL.length()), new ArrayList<>(), new ArrayList<>()));
                continue;
            }
            Step step = steps.get(steps.size() - 1);
            if (line.startsWith(Page.PROMPT)) step.prompted().add(line.substring(Page.PROMPT.length()));
            else if (!line.matches("\\s*(\\.\\.\\.)?")) step.shown().add(line);
        }
        return new Transcript(steps);
    }

    /** Types every command, as adapted, into one shell. The prompted lines become their session's script. */
    void follow(Sinew sinew, UnaryOperator<String> adapt) throws IOException, InterruptedException {
        assertThat(steps).isNotEmpty();
        StringBuilder script = new StringBuilder("here=$PWD; sinew() { sh \"$0\" \"$@\"; }\n");
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String command = adapt.apply(step.command().replaceFirst("^\\./sinew", "sinew"));
            if (!step.prompted().isEmpty()) {
                Files.write(sinew.file("prompted-" + i), step.prompted());
                command += " --script \"$here/prompted-" + i + '"';
            }
            script.append("{ %s; } >\"$here/printed-%d\" 2>&1 || { cat \"$here/printed-%2$d\"; exit 1; }\n"
                    .formatted(command, i));
        }
        try (Started shell = sinew.startProgram(
                "sh", "-c", script.toString(), sinew.launcher().toString())) {
            shell.await().succeeded();
        }
        for (int i = 0; i < steps.size(); i++) {
            String printed = Files.readString(sinew.file("printed-" + i));
            assertThat(steps.get(i).firstLineMissingFrom(printed))
                    .as(
                            "a line that the page shows, where '%s' printed:%n%s",
                            steps.get(i).command(), printed)
                    .isEmpty();
        }
    }
}
