package sinew.shell.gogo;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import sinew.api.BadInputException;
import sinew.cli.CommandJson;
import sinew.shell.ShellCommand;

/** The command {@code help}. It knows Sinew's commands, and asks Felix about the rest. */
record Help(Supplier<Map<String, ShellCommand>> commands) implements Function {
    static final List<String> FELIX_COMMANDS = List.of("lb", "install", "start", "stop", "update", "uninstall");
    private static final int WIDTH = 100;

    static CommandLine parserOf(ShellCommand command) {
        return new CommandLine(command)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setUsageHelpWidth(WIDTH);
    }

    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments) throws Exception {
        if (arguments.isEmpty()) return overview();
        if (String.valueOf(arguments.get(0)).equals("--json")) {
            return CommandJson.of(
                            commands.get().values().stream().map(Help::parserOf).toList())
                    .toString();
        }
        String name = String.valueOf(arguments.get(0)).replaceFirst("^sinew:", "");
        ShellCommand command = commands.get().get(name);
        if (command != null) return parserOf(command).getUsageMessage().stripTrailing();
        Object felix = name.matches("[\\w:-]+") ? gogo.execute("felix:help " + name) : null;
        if (felix == null || felix.toString().isBlank()) {
            throw new BadInputException("there is no command '" + name + "'; 'help' lists them");
        }
        return felix;
    }

    private String overview() {
        StringBuilder text = new StringBuilder();
        commands.get()
                .forEach((name, command) -> text.append(String.format(
                        "  %-13s %s\n",
                        name, command.getClass().getAnnotation(Command.class).description()[0])));
        return text + "\n'help COMMAND' says more, and 'help --json' says all. Felix's own commands work too, such as "
                + String.join(", ", FELIX_COMMANDS)
                + ".\nQuote patterns, paths, specs and labels that look like numbers with '.";
    }
}
