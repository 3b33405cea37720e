package sinew.cli.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import sinew.cli.Command;
import sinew.cli.CommandJson;
import sinew.cli.CommonOptions;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.PluginLoader;
import sinew.core.plugin.Catalog;
import sinew.core.store.Home;

/** Takes the command line from the launcher, runs the command, and turns a failure into a line and a status. */
@Component(service = ToIntFunction.class, property = "sinew.main=true")
public final class Dispatcher implements ToIntFunction<String[]> {
    private static final String COMPLETION = "completion";
    private static final int HELP_WIDTH = 100;

    private final BundleContext context;
    private final Catalog catalog;
    private final PluginLoader loader;

    @Activate
    public Dispatcher(
            BundleContext context, @Reference Bundles bundles, @Reference Home home, @Reference Catalog catalog) {
        this.catalog = catalog;
        this.context = context;
        loader = new PluginLoader(bundles, home, Streams::warn);
    }

    @Override
    public int applyAsInt(String[] arguments) {
        try {
            return run(commandLine(arguments).parseArgs(arguments));
        } catch (ParameterException e) {
            Streams.ERR.println("sinew: " + usageError(e));
            return Outcome.BAD_INPUT;
        } catch (Exception | Error e) {
            Outcome outcome = Outcome.of(e);
            Streams.OUT.flush();
            Streams.ERR.println("sinew: " + outcome.message());
            if (List.of(arguments).contains("--debug")) e.printStackTrace(Streams.ERR);
            return outcome.status();
        } finally {
            Streams.OUT.flush();
        }
    }

    private int run(ParseResult parsed) throws Exception {
        if (CommandLine.printHelpIfRequested(parsed)) return Outcome.DONE;
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        if (last.getCommandName().equals(COMPLETION)) {
            CommandLine all = commandLine(new String[0]);
            if (parsed.subcommand().hasMatchedOption("--json"))
                Streams.OUT.println(CommandJson.of(all.getCommandSpec()));
            else Streams.OUT.print(AutoComplete.bash("sinew", all));
            return Outcome.DONE;
        }
        if (!(last.getCommand() instanceof Callable<?> runnable) || path.size() == 1) {
            last.usage(Streams.ERR);
            return Outcome.BAD_INPUT;
        }
        if (path.get(1).getCommand() instanceof Command command) {
            command.begin();
            if (command.wantsPluginsLoaded()) {
                List<Path> asked = CommonOptions.of(last.getCommandSpec()).bundles();
                if (command.findsPluginsOnDemand()) loader.loadOnDemand(asked, catalog);
                else loader.load(asked);
            }
        }
        return runnable.call() instanceof Integer status ? status : Outcome.DONE;
    }

    /** Only the command that was typed is activated, unless all must be listed. */
    private CommandLine commandLine(String[] arguments) throws InvalidSyntaxException {
        CommandSpec root = CommandSpec.forAnnotatedObject(new CommonOptions())
                .name("sinew")
                .version("sinew " + context.getBundle().getVersion())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .description("Turns forearm EMG into the movement of a prosthetic hand. Not a medical device.");
        Map<String, Object> commands = new TreeMap<>(Map.of("shell", shellHelp(), COMPLETION, completionHelp()));
        for (ServiceReference<Command> reference : context.getServiceReferences(Command.class, null)) {
            commands.put(String.valueOf(reference.getProperty("sinew.command")), reference);
        }
        if (arguments.length > 0 && commands.containsKey(arguments[0]))
            commands.keySet().retainAll(List.of(arguments[0]));
        CommandLine line = new CommandLine(root);
        commands.forEach((name, command) -> line.addSubcommand(
                name, command instanceof ServiceReference<?> reference ? context.getService(reference) : command));
        return line.setOut(new PrintWriter(Streams.OUT, true, UTF_8))
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH);
    }

    /** The launcher runs this command without Felix, so only its help is here. */
    private static CommandSpec shellHelp() {
        CommandSpec shell = CommandSpec.create()
                .name("shell")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("COMMAND")
                        .arity("0..*")
                        .type(String[].class)
                        .description("Run this one line and exit with its status. 'help' lists the commands.")
                        .build());
        shell.usageMessage().description("Attach to the session that is running in this home.");
        return shell;
    }

    private static CommandSpec completionHelp() {
        CommandSpec completion = CommandSpec.create()
                .name(COMPLETION)
                .addOption(OptionSpec.builder("--json")
                        .description("Print every command and option as JSON instead.")
                        .build());
        completion.usageMessage().description("Print a script that gives bash or zsh Tab completion.");
        return completion;
    }

    private static String usageError(ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String hint = "'" + command.qualifiedName() + " --help' says more";
        if (!(e instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return e.getMessage() + "; " + hint;
        }
        String word = unmatched.getUnmatched().get(0);
        if (unmatched.isUnknownOption()) return "there is no option '" + word + "'; " + hint;
        if (command.subcommands().isEmpty())
            return "'" + word + "' was not expected; quote a pattern or a path with spaces";
        return "there is no command '" + word + "'; choose from "
                + String.join(
                        ", ", command.commandLine().getHelp().subcommands().keySet());
    }
}
