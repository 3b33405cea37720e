package sinew.endtoend;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual and the product's own help name the same commands and flags. */
class ReferenceTest {
    private static final String FLAG = "(?<![\\w-])(--[a-z][a-z-]*)";
    private static final Pattern CALL = Pattern.compile("(?:^|(?<=bin/)|(?<=\\./))sinew (?=[a-z])(.*)");
    private static final List<String> FELIX = List.of("lb", "install", "start", "stop", "update", "uninstall");

    /** The flags of each command, by its words, such as {@code patient create}. */
    private static final Map<String, List<String>> COMMANDS = new TreeMap<>();

    private static final Map<String, List<String>> SHELL_COMMANDS = new TreeMap<>();

    /** The script for Tab completion has every command's flags, which spares a start for the help of each. */
    @BeforeAll
    static void askTheProduct(@TempDir Path folder) throws Exception {
        Sinew sinew = new Sinew(folder);
        String completion = sinew.run("completion").succeeded().out();
        for (String name : all("local cmds\\d+=\\((.+)\\)", completion)) {
            String function = "_picocli_sinew_" + name.replace("-", "").replace(' ', '_');
            List<String> options = all("function " + function + "\\((?s:.*?)(flag_opts=.*\\n.*)", completion);
            COMMANDS.put(name, all(FLAG, options.get(0)));
        }

        List<String> names = all("(?m)^  (\\S+) ", shell(sinew, "help"));
        String script = names.stream().map(name -> "help " + name + "\n").collect(joining());
        String[] usages = shell(sinew, script).split("(?m)^Usage: ", -1);
        assertThat(usages).hasSize(1 + names.size());
        for (int i = 0; i < names.size(); i++) SHELL_COMMANDS.put(names.get(i), all("(?m)^ +" + FLAG, usages[i + 1]));
        Stream.concat(FELIX.stream(), Stream.of("help")).forEach(name -> SHELL_COMMANDS.put(name, List.of()));

        assertThat(COMMANDS.get("patient import")).contains("--as");
        assertThat(SHELL_COMMANDS.get("assess")).contains("--trials");
    }

    private static String shell(Sinew sinew, String script) throws IOException, InterruptedException {
        return sinew.session(script, "--device", "simulated:speed=max")
                .succeeded()
                .out();
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void whatTheManualPrintsIsInTheProduct() throws IOException {
        List<String> wrong = new ArrayList<>();
        for (Page page : Page.all()) {
            Stream.concat(page.codeLines().stream(), page.codeSpans().stream())
                    .filter(code -> !exists(code))
                    .forEach(code -> wrong.add(page.file().getFileName() + ": " + code));
        }
        assertThat(wrong).isEmpty();
    }

    /** Code that begins with neither {@code sinew} nor the prompt is judged only if it begins with a command. */
    private static boolean exists(String code) {
        if (code.startsWith(Page.PROMPT)) return isAmong(SHELL_COMMANDS, code.substring(Page.PROMPT.length()));
        Matcher call = CALL.matcher(code);
        if (!call.find()) {
            boolean command = Stream.of(COMMANDS, SHELL_COMMANDS)
                    .anyMatch(known -> !flagsOf(known, code).isEmpty());
            return !command || isAmong(COMMANDS, code) || isAmong(SHELL_COMMANDS, code);
        }
        String line = call.group(1);
        if (line.matches("shell '?[a-z].*")) return isAmong(SHELL_COMMANDS, line.replaceFirst("shell '?", ""));
        return isAmong(COMMANDS, line);
    }

    private static boolean isAmong(Map<String, List<String>> commands, String line) {
        return flagsOf(commands, line).stream().anyMatch(flags -> flags.containsAll(all(FLAG, line)));
    }

    /** Those of the command that the line begins with, or of each that it may be, as {@code study NAME} may. */
    private static List<List<String>> flagsOf(Map<String, List<String>> commands, String line) {
        String[] words = line.split(" ", -1);
        boolean nested = words.length > 1
                && words[1].matches("[a-z].*")
                && commands.keySet().stream().anyMatch(name -> name.startsWith(words[0] + " "));
        String start = nested ? words[0] + " " + words[1] : words[0];
        return commands.keySet().stream()
                .filter(name -> (name + " ").startsWith(start + " "))
                .map(commands::get)
                .toList();
    }

    @Test
    void theReferenceNamesEveryCommandWithItsFlags() throws IOException {
        Page reference = Page.read("docs/reference.md");
        List<String> missing = new ArrayList<>();
        COMMANDS.forEach((name, flags) -> missing.addAll(unnamed(reference, "Commands", name, flags)));
        SHELL_COMMANDS.forEach((name, flags) -> missing.addAll(unnamed(reference, "Shell", name, flags)));
        assertThat(missing).isEmpty();
    }

    /** A flag is named in a line that has its command, under the command's own heading, or as one that many share. */
    private static List<String> unnamed(Page reference, String section, String command, List<String> flags) {
        String lines = reference
                .section(section)
                .text()
                .lines()
                .filter(line -> line.contains("`" + command + "`") || line.contains("`" + command + " "))
                .collect(joining("\n"));
        if (lines.isEmpty()) return List.of(command);
        String sections = Stream.of("Conventions", "Pipeline options", "Data options", command.split(" ", -1)[0])
                .map(heading -> reference.section(heading).text())
                .collect(joining());
        List<String> named = all(FLAG, lines + sections);
        return flags.stream()
                .filter(flag -> !named.contains(flag))
                .map(flag -> command + " " + flag)
                .toList();
    }
}
