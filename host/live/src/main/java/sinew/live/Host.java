package sinew.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.EventHook;
import sinew.cli.ControlCharacters;
import sinew.cli.Outcome;
import sinew.cli.Streams;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarStore;
import sinew.core.donning.RealignGestures;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.PluginFailure;
import sinew.core.session.Notices;
import sinew.core.session.Services;
import sinew.core.session.Session;
import sinew.core.session.SessionPlan;
import sinew.core.store.Home;
import sinew.core.thread.Threads;
import sinew.shell.Shell;

/** What surrounds a session in this process: the home's lock, the session's service, its shell, and its end. */
public final class Host implements AutoCloseable {
    private final BundleContext context;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private final Notices notices = new Notices();
    private Optional<RealignGestures> realignment = Optional.empty();
    private boolean ownsHome;
    private volatile boolean closedCleanly = true;

    public Host(BundleContext context) {
        this.context = context;
        notices.watch(warning -> Streams.ERR.println("sinew: warning: " + ControlCharacters.spell(warning)));
        notices.watch(warning -> SessionLog.LOG.warn(warning));
    }

    /** True if both standard input and standard output are a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Only Javas 22 to 24 give a pipe a console, and its prompt does no harm.
    public static boolean atTerminal() {
        return System.console() != null;
    }

    /** A service that the platform always has. */
    public <T> T service(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) throw new IllegalStateException("the service " + type.getName() + " is missing");
        return service;
    }

    /** Tells whoever runs the session. */
    public void warn(String message) {
        notices.accept(message);
    }

    /** Closes this with the host, before whatever was opened earlier. */
    public <T extends AutoCloseable> T own(T resource) {
        opened.push(resource);
        return resource;
    }

    /** Refuses a second session in the home. One that cannot be written is reported, and control goes on without it. */
    public void lockHome() throws InterruptedException {
        try {
            own(HomeLock.take(service(Home.class)));
            ownsHome = true;
            openLog();
        } catch (IOException e) {
            Streams.warn("the home cannot be written, so no shell can attach: " + PluginFailure.describe(e));
        }
    }

    private void openLog() {
        try {
            for (ServiceReference<?> log : context.getServiceReferences(Supplier.class.getName(), "(sinew.log=true)")) {
                own((AutoCloseable) ((Supplier<?>) context.getService(log)).get());
            }
        } catch (UncheckedIOException | InvalidSyntaxException e) {
            Streams.warn("there will be no log: " + PluginFailure.describe(e));
        }
        SessionLog.LOG.info("Sinew {} starts, on Java {}", context.getBundle().getVersion(), Runtime.version());
        own(() -> SessionLog.LOG.info("Sinew ends"));
    }

    /** The session that is about to start will prompt its wearer for these gestures, if there are any. */
    public void promptRealignment(Optional<RealignGestures> gestures) {
        realignment = gestures;
    }

    /** Starts the session, and offers it to the other bundles. If it waits, it holds for a port that is missing. */
    public Session start(SessionPlan plan, Duration fitLimit, int recentSessions, boolean waits)
            throws InterruptedException {
        JarStore jars = new JarStore(service(Home.class).jars());
        Session session = own(Session.open(
                plan,
                new Services(
                        service(Catalog.class),
                        service(Bundles.class),
                        jars,
                        new Threads().guardingHeap().onDeath(this::fail),
                        fitLimit,
                        recentSessions,
                        notices),
                waits));
        session.whenClosed(() -> {
            if (session.signalFault().isPresent()) closedCleanly = false;
            end(Outcome.DONE);
        });
        if (ownsHome) SessionLog.follow(session, context);
        realignment.ifPresent(gestures -> session.promptRealignment(gestures, new SystemLoudspeaker()));
        endWithThePlatform(session);
        offer(Session.class, session);
        // It ends before it is withdrawn, so that those who follow it see its last steps.
        return own(session);
    }

    /**
     * The shell refuses to stop a part of the platform, but code can do so anyway. A hook hears of that before the
     * bundle's components do, which is in time to save the patient and finish the recording.
     */
    private void endWithThePlatform(Session session) {
        Bundles bundles = service(Bundles.class);
        offer(EventHook.class, (event, listeners) -> {
            String name = String.valueOf(event.getBundle().getSymbolicName());
            if (event.getType() != BundleEvent.STOPPING || !bundles.isEssential(name)) return;
            fail(name + ", a part of Sinew, was stopped");
            session.close();
        });
    }

    /** The same, with the usual limits. */
    public Session start(SessionPlan plan) throws InterruptedException {
        return start(plan, Services.USUAL_FIT_LIMIT, Services.USUAL_RECENT_SESSIONS, false);
    }

    /** Registers a service until the host closes. */
    public <T> void offer(Class<T> type, T service) {
        ServiceRegistration<T> registration = context.registerService(type, service, null);
        own(() -> {
            try {
                registration.unregister();
            } catch (IllegalStateException frameworkHasStopped) {
                Streams.note("the framework was stopped");
            }
        });
    }

    /** Starts the console's server on that port, or on a free one. It serves the session once there is one. */
    public ConsoleAddress serveConsole(OptionalInt port) throws IOException {
        return ConsoleServer.start(context, service(Bundles.class), service(Home.class), port);
    }

    /** Lets {@code sinew shell} attach. At a terminal, warnings are seen there already. */
    public void listen(Session session, boolean atTerminal) {
        if (!ownsHome) return;
        try {
            Optional<Notices> passedOn = atTerminal ? Optional.empty() : Optional.of(notices);
            ShellServer server = ShellServer.open(service(Home.class), service(Shell.class), passedOn);
            own(() -> {
                session.close();
                server.close();
            });
        } catch (IOException e) {
            Streams.warn("no shell can attach: " + PluginFailure.describe(e));
        }
    }

    /** Gives the terminal a prompt. */
    public void prompt() throws InvalidSyntaxException {
        for (ServiceReference<Runnable> terminal :
                context.getServiceReferences(Runnable.class, "(sinew.terminal=true)")) {
            Thread editor = new Threads().start("terminal", context.getService(terminal));
            // The editor puts the terminal back as it found it when it is interrupted.
            own(() -> {
                editor.interrupt();
                Threads.join(editor, TimeUnit.SECONDS.toMillis(1));
            });
        }
    }

    /** Ends the wait with this exit status, unless it has one already. */
    public void end(int status) {
        exit.complete(status);
    }

    /** Ends the wait with a failure and says why, unless it has ended already. */
    public synchronized void fail(String reason) {
        if (ended()) return;
        Streams.ERR.println("sinew: the session has ended: " + reason);
        SessionLog.LOG.error("the session has ended: {}", reason);
        end(Outcome.FAILED);
    }

    public boolean ended() {
        return exit.isDone();
    }

    /** Waits for {@code quit}, {@link #end}, a signal or that long. Then closes, and returns the exit status. */
    public int awaitEnd(long millis) throws ExecutionException {
        try {
            exit.get(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException | TimeoutException asked) {
            end(Outcome.DONE);
        }
        close();
        return exit.join() == Outcome.DONE && !closedCleanly ? Outcome.FAILED : exit.join();
    }

    @Override
    public void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                closedCleanly = false;
                warn("while ending the session: " + PluginFailure.describe(e));
            }
        }
    }
}
