package sinew.shell.gogo;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.threadio.ThreadIO;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Runs the commands of Gogo's own processor, and shows the guard a call such as {@code ($.context bundle 7) stop}. */
final class GuardedProcessor extends CommandProcessorImpl {
    private final CommandProcessorImpl gogo;
    private final PlatformGuard guard;
    private final CommandSession lookup;

    GuardedProcessor(CommandProcessorImpl gogo, ThreadIO threadIo, PlatformGuard guard) {
        super(threadIo);
        this.gogo = gogo;
        this.guard = guard;
        lookup = gogo.createSession(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        for (Object name : (Set<?>) lookup.get(CommandSessionImpl.CONSTANTS)) {
            addConstant(name.toString(), lookup.get(name.toString()));
        }
    }

    @Override
    public Set<String> getCommands() {
        return gogo.getCommands();
    }

    @Override
    protected synchronized @Nullable Function getCommand(String name, @Nullable Object scopes) {
        lookup.put("SCOPE", scopes);
        return lookup.get(name) instanceof Function command ? command : null;
    }

    @Override
    public Object invoke(CommandSessionImpl session, Object target, String method, List<Object> arguments)
            throws Exception {
        String name = method.toLowerCase(Locale.ROOT);
        if (target instanceof Bundle bundle
                && List.of("stop", "update", "uninstall").contains(name)) {
            guard.check(name, bundle);
        }
        return super.invoke(session, target, method, arguments);
    }

    @Override
    public void stop() {
        lookup.close();
    }
}
