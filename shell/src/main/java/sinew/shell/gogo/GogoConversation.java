package sinew.shell.gogo;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import sinew.cli.Outcome;
import sinew.core.session.Session;
import sinew.shell.Shell;

/** A Gogo session whose lines end in an exit status. */
final class GogoConversation implements Shell.Conversation {
    /** These Felix commands return their errors as text. Only a successful install says anything else. */
    private static final Pattern LIFECYCLE =
            Pattern.compile("(?s)\\s*(felix:)?(install|start|stop|update|uninstall)\\s[^|;]*");

    private static final Pattern STARTING = Pattern.compile("(^|[;{|])\\s*(felix:)?(start|update|refresh)\\s");
    private static final Pattern START_BY_NAME =
            Pattern.compile("((?:^|[;{|])\\s*(?:felix:)?start\\s+)'?([\\w.-]+)'?(?=[\\s;|}]|$)");
    private static final Pattern INSTALLED = Pattern.compile("Bundle IDs?: [\\d, ]+");

    private final BundleContext context;
    private final CommandSession gogo;
    private final Session session;
    private final PrintStream out;

    GogoConversation(
            BundleContext context, CommandProcessor processor, Session session, PrintStream out, PrintStream err) {
        this.context = context;
        this.session = session;
        this.out = out;
        gogo = processor.createSession(InputStream.nullInputStream(), out, err);
        gogo.put("SCOPE", "sinew:felix:gogo:*");
    }

    @Override
    public Outcome run(String line, Path folder) {
        // Felix throws a NullPointerException at this one.
        if (line.strip().equals("refresh")) {
            return new Outcome(Outcome.BAD_INPUT, "refresh needs a bundle's number, which 'lb' gives");
        }
        gogo.currentDir(folder);
        // Felix's install and update look here instead.
        gogo.put("_cwd", folder.toFile());
        try {
            Object result = gogo.execute(startingByNumber(line));
            // Like Sinew's own commands, these return when their change is in force.
            if (STARTING.matcher(line).find()) session.awaitRecovery();
            String answer = result == null
                    ? ""
                    : gogo.format(result, Converter.INSPECT).toString().stripTrailing();
            if (LIFECYCLE.matcher(line).matches()
                    && !answer.isEmpty()
                    && !INSTALLED.matcher(answer).matches()) {
                return new Outcome(Outcome.FAILED, answer);
            }
            if (!answer.isEmpty()) out.println(answer);
            return new Outcome(Outcome.DONE, "");
        } catch (InterruptedException e) {
            gogo.jobs().forEach(Job::interrupt);
            return Outcome.of(e);
        } catch (Exception | Error e) {
            return failure(line, e);
        } finally {
            out.flush();
        }
    }

    /** Felix's other commands take a bundle's symbolic name, but its start would read one as a URL. */
    private String startingByNumber(String line) {
        return START_BY_NAME
                .matcher(line)
                .replaceAll(start -> Arrays.stream(context.getBundles())
                        .filter(bundle -> start.group(2).equals(bundle.getSymbolicName()))
                        .findFirst()
                        .map(bundle -> start.group(1) + bundle.getBundleId())
                        .orElse(start.group()));
    }

    /** Gogo's own exceptions are known by name, since their package is not meant to be imported. */
    private static Outcome failure(String line, Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof BundleException) return new Outcome(Outcome.FAILED, message);
        if (message.startsWith("Cannot coerce")) {
            return new Outcome(
                    Outcome.BAD_INPUT,
                    "'" + line.strip()
                            + "' names no installed bundle, or has wrong arguments; 'lb' gives each bundle's number");
        }
        if (message.startsWith("no matches found")) {
            return new Outcome(Outcome.BAD_INPUT, message + "; quote a pattern with '");
        }
        return switch (thrown.getClass().getSimpleName()) {
            case "CommandNotFoundException" -> new Outcome(Outcome.BAD_INPUT, message + "; 'help' lists the commands");
            case "SyntaxError", "EOFError" -> new Outcome(Outcome.BAD_INPUT, "the line cannot be read: " + message);
            default -> Outcome.of(thrown);
        };
    }

    @Override
    public void close() {
        gogo.close();
    }
}
