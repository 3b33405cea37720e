package sinew.shell.gogo;

import java.io.PrintStream;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.threadio.ThreadIO;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import picocli.CommandLine.Command;
import sinew.core.bundle.Bundles;
import sinew.core.session.Session;
import sinew.shell.Shell;
import sinew.shell.ShellCommand;
import sinew.shell.ShellCommands;

/** Offers Gogo every bundle's commands while a session runs. */
@Component
public final class GogoShell implements Shell {
    private final BundleContext context;
    private final CommandProcessorImpl gogo;
    private final GuardedProcessor processor;
    private final List<FelixCommand> standIns;
    private final Session session;
    private final Map<ShellCommands, List<ServiceRegistration<Function>>> offered = new ConcurrentHashMap<>();
    private final ServiceRegistration<Function> help;

    @Activate
    public GogoShell(
            BundleContext context,
            @Reference CommandProcessor processor,
            @Reference ThreadIO threadIo,
            @Reference Bundles bundles,
            @Reference ServiceComponentRuntime components,
            @Reference Session session) {
        this.context = context;
        PlatformGuard guard = new PlatformGuard(context, bundles, components);
        gogo = (CommandProcessorImpl) processor;
        this.processor = new GuardedProcessor(gogo, threadIo, guard);
        standIns = FelixCommand.standIn(gogo, guard, session);
        this.session = session;
        help = register("help", new Help(this::commands));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addCommands(ShellCommands source) {
        offered.put(
                source,
                source.create().stream()
                        .map(GogoShell::nameOf)
                        .map(name -> register(name, new CommandFunction(session, () -> create(source, name))))
                        .toList());
    }

    void removeCommands(ShellCommands source) {
        List<ServiceRegistration<Function>> registrations = offered.remove(source);
        if (registrations != null) registrations.forEach(ServiceRegistration::unregister);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addConverter(Converter converter) {
        processor.addConverter(converter);
    }

    void removeConverter(Converter converter) {
        processor.removeConverter(converter);
    }

    @Deactivate
    void deactivate() {
        standIns.forEach(gogo::removeCommand);
        processor.stop();
        help.unregister();
    }

    @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
    private ServiceRegistration<Function> register(String name, Function function) {
        Map<String, String> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, "sinew", CommandProcessor.COMMAND_FUNCTION, name);
        return context.registerService(Function.class, function, new Hashtable<>(properties));
    }

    private static ShellCommand create(ShellCommands source, String name) {
        return source.create().stream()
                .filter(command -> nameOf(command).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String nameOf(ShellCommand command) {
        return command.getClass().getAnnotation(Command.class).name();
    }

    private Map<String, ShellCommand> commands() {
        Map<String, ShellCommand> byName = new TreeMap<>();
        offered.keySet().forEach(source -> source.create().forEach(command -> byName.put(nameOf(command), command)));
        return byName;
    }

    @Override
    public Conversation open(PrintStream out, PrintStream err) {
        return new GogoConversation(processor, out, err);
    }

    @Override
    public List<String> complete(String line) {
        return new Completion(session, commands()).of(line);
    }
}
