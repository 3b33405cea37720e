package sinew.shell;

import java.util.List;

/** The service through which a bundle adds commands to the shell. */
public interface ShellCommands {
    /** New instances of all its commands. */
    List<ShellCommand> create();
}
