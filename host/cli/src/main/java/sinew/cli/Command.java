package sinew.cli;

import java.util.concurrent.Callable;

/**
 * A command of {@code sinew}: a picocli command that any bundle registers as a service, with its name in the property
 * {@link #NAME}. It returns the exit status. A {@code BadInputException} gives 2, anything else 1, and a signal
 * interrupts its thread.
 */
public interface Command extends Callable<Integer> {
    /** Goes before the name: {@code @Component(service = Command.class, property = Command.NAME + "train")}. */
    String NAME = "sinew.command=";

    /** Called before the plug-ins are installed: the place to begin slow work that needs none of them. */
    default void begin() {}

    /** False if the command installs the plug-ins itself, or needs none. */
    default boolean wantsPluginsLoaded() {
        return true;
    }

    /** True if built-in plug-ins may wait until the catalog is asked for them. The command then starts sooner. */
    default boolean findsPluginsOnDemand() {
        return false;
    }
}
