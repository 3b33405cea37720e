package sinew.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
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
import sinew.testsupport.Shared;

/** The reference is what the product says of itself, and no page shows a command or a flag that the product lacks. */
class ReferenceTest {
    private static final String FLAG = "(?<![\\w-])(--[a-z][a-z-]*)";
    private static final Pattern CALL = Pattern.compile("(?:^|(?<=^\\$ )|(?<=bin/)|(?<=\\./))sinew (?=[a-z])(.*)");
    private static final Path PYTHON = Path.of("/usr/bin/python3");
    private static final List<String> FELIX = List.of("lb", "install", "start", "stop", "update", "uninstall");

    /** The flags of each command, by its words, such as {@code patient create}. */
    private static final Map<String, List<String>> COMMANDS = new TreeMap<>();

    private static final Map<String, List<String>> SHELL_COMMANDS = new TreeMap<>();

    @BeforeAll
    static void askTheProduct(@TempDir Path folder) throws Exception {
        Sinew sinew = new Sinew(folder);
        JsonObject root = sinew.run("completion", "--json").json().getAsJsonObject();
        collect(root.get("commands"), "", flagsOf(root), COMMANDS);
        collect(sinew.session("help --json", "--device", "simulated:speed=max").json(), "", List.of(), SHELL_COMMANDS);
        FELIX.forEach(name -> SHELL_COMMANDS.put(name, List.of()));
        SHELL_COMMANDS.put("help", List.of("--json"));

        assertThat(COMMANDS.get("patient import")).contains("--as");
        assertThat(SHELL_COMMANDS.get("assess")).contains("--trials");
    }

    private static void collect(
            JsonElement commands, String prefix, List<String> common, Map<String, List<String>> into) {
        for (JsonElement element : commands.getAsJsonArray()) {
            JsonObject command = element.getAsJsonObject();
            String name = prefix + command.get("name").getAsString();
            into.put(
                    name,
                    Stream.concat(common.stream(), flagsOf(command).stream()).toList());
            collect(command.get("commands"), name + " ", common, into);
        }
    }

    private static List<String> flagsOf(JsonObject command) {
        return all("\"option\":\"" + FLAG, command.get("arguments").toString());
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
            Stream.concat(page.codeLines(".*").stream(), page.codeSpans().stream())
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
    void theReferenceNamesEveryFlag() throws IOException {
        List<String> named = all(FLAG, Page.read("docs/reference.md").text());
        assertThat(Stream.of(COMMANDS, SHELL_COMMANDS).flatMap(known -> known.values().stream()))
                .allSatisfy(flags -> assertThat(named).containsAll(flags));
    }

    @Test
    void theReferenceIsUpToDate(@TempDir Path folder) throws Exception {
        Shared.require(Files.isExecutable(PYTHON), PYTHON.toString());
        Path fresh = folder.resolve("reference.md");
        String generator = Shared.projectRoot().resolve("tools/reference").toString();
        try (Started generating = new Sinew(folder).startProgram(PYTHON.toString(), generator, fresh.toString())) {
            generating.await().succeeded();
        }
        assertThat(fresh).content(UTF_8).contains("`patient import FILE`", "`--as ID`", "**`undo`**", "`trees=100`");
        assertThat(Shared.projectRoot().resolve("docs/reference.md"))
                .as("the reference is stale, and tools/reference writes it again")
                .usingCharset(UTF_8)
                .hasSameTextualContentAs(fresh, UTF_8);
    }
}
