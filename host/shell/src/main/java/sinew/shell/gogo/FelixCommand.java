package sinew.shell.gogo;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import sinew.api.BadInputException;
import sinew.core.session.Session;

/**
 * One of Felix's commands that change bundles, made to behave like Sinew's own, wherever in a line it stands: it fails
 * by throwing, where Felix answers with the error as text, and returns when its change is in force.
 */
record FelixCommand(String name, Function original, PlatformGuard guard, Session session) implements Function {
    private static final List<String> NAMES = List.of(
            "felix:install",
            "felix:start",
            "felix:stop",
            "felix:update",
            "felix:uninstall",
            "felix:refresh",
            "felix:bundlelevel",
            "scr:disable");
    private static final List<String> ONLY_GUARDED = List.of("bundlelevel", "disable");
    private static final List<String> STARTING = List.of("start", "update", "refresh");

    /** Ranks these above Felix's own in the processor itself, so that a nested {@code gosh} finds them too. */
    static List<FelixCommand> standIn(CommandProcessorImpl processor, PlatformGuard guard, Session session) {
        List<FelixCommand> commands = new ArrayList<>();
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (CommandSession gogo = processor.createSession(InputStream.nullInputStream(), nowhere, nowhere)) {
            for (String scoped : NAMES) {
                if (!(gogo.get(scoped) instanceof Function original)) continue;
                String[] parts = scoped.split(":", -1);
                FelixCommand command = new FelixCommand(parts[1], original, guard, session);
                processor.addCommand(parts[0], command, parts[1], Integer.MAX_VALUE);
                commands.add(command);
            }
        }
        return commands;
    }

    @Override
    public @Nullable Object execute(CommandSession gogo, List<Object> arguments) throws Exception {
        // Felix would throw a NullPointerException.
        if (arguments.isEmpty() && name.equals("refresh")) {
            throw new BadInputException("refresh needs a bundle's number, which 'lb' gives");
        }
        // This is how users of Felix end it.
        if (name.equals("stop") && arguments.toString().equals("[0]")) {
            session.close();
            return null;
        }
        guard.check(name, arguments, gogo);
        if (ONLY_GUARDED.contains(name)) return original.execute(gogo, arguments);
        if (name.equals("install")) return install(gogo, arguments);
        String error = answer(gogo, name.equals("start") ? byNumber(arguments) : arguments);
        if (STARTING.contains(name)) session.awaitRecovery();
        if (!error.isEmpty()) throw new BundleException(error);
        return null;
    }

    /** One at a time, since Felix drops the errors if any of the jars was installed. */
    private String install(CommandSession gogo, List<Object> jars) throws Exception {
        if (jars.isEmpty()) throw new BadInputException("install needs a jar");
        StringJoiner installed = new StringJoiner("\n");
        for (Object jar : jars) {
            String answer = answer(gogo, Arrays.asList(jar));
            if (!answer.startsWith("Bundle ID")) throw new BundleException(answer);
            installed.add(answer);
        }
        return installed.toString();
    }

    private String answer(CommandSession gogo, List<Object> arguments) throws Exception {
        Object answer = original.execute(gogo, new ArrayList<>(arguments));
        return answer == null ? "" : answer.toString().strip();
    }

    /** Felix's other commands take a bundle's symbolic name, but its start would read one as a URL. */
    private List<Object> byNumber(List<Object> arguments) {
        return arguments.stream()
                .map(argument -> Arrays.stream(guard.context().getBundles())
                        .filter(bundle -> String.valueOf(argument).equals(bundle.getSymbolicName()))
                        .findFirst()
                        .<Object>map(bundle -> Long.toString(bundle.getBundleId()))
                        .orElse(argument))
                .toList();
    }
}
