package sinew.shell.gogo;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.core.session.Session;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

/** One command as Gogo calls it. Gogo has made numbers of some words, so they are made text again and parsed. */
record CommandFunction(Session session, Supplier<ShellCommand> fresh) implements Function {
    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments)
            throws IOException, InterruptedException {
        ShellCommand command = fresh.get();
        String[] words = arguments.stream().map(CommandFunction::text).toArray(String[]::new);
        CommandLine parser = Help.parserOf(command);
        // Gogo gives each thread its own System.out, which is what makes pipes work.
        if (List.of(words).equals(List.of("--help"))) {
            parser.usage(System.out);
            return null;
        }
        try {
            parser.parseArgs(words);
        } catch (ParameterException e) {
            throw new BadInputException(e.getMessage() + "; 'help " + parser.getCommandName() + "' says more", e);
        }
        command.run(new Invocation(session, System.out, System.err, gogo.currentDir()));
        return null;
    }

    private static String text(@Nullable Object word) {
        return word instanceof Double number ? Numbers.plain(number) : String.valueOf(word);
    }
}
