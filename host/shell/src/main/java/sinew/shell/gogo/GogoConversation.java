package sinew.shell.gogo;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import sinew.cli.Outcome;
import sinew.shell.Shell;

/** A Gogo session whose lines end in an exit status. */
final class GogoConversation implements Shell.Conversation {
    private final CommandSession gogo;
    private final PrintStream out;

    GogoConversation(CommandProcessor processor, PrintStream out, PrintStream err) {
        this.out = out;
        gogo = processor.createSession(InputStream.nullInputStream(), out, err);
        gogo.put("SCOPE", "sinew:felix:gogo:*");
    }

    @Override
    public Outcome run(String line, Path folder) {
        gogo.currentDir(folder);
        // Felix's install and update look here instead.
        gogo.put("_cwd", folder.toFile());
        try {
            Object result = withoutNulls(gogo.execute(line));
            String answer = result == null
                    ? ""
                    : gogo.format(result, Converter.INSPECT).toString().stripTrailing();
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

    /** A loop answers with a list of its turns' answers, and a command that prints for itself answers null. */
    private static @Nullable Object withoutNulls(@Nullable Object result) {
        if (!(result instanceof List<?> turns)) return result;
        List<Object> answers = new ArrayList<>();
        for (Object turn : turns) {
            Object answer = withoutNulls(turn);
            if (answer != null) answers.add(answer);
        }
        return answers.isEmpty() ? null : answers;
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
