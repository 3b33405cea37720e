package sinew.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes. */
public final class CommonOptions {
    @Option(
            names = "--bundle",
            paramLabel = "JAR",
            scope = ScopeType.INHERIT,
            description = "Load a plug-in's jar too. May be repeated.")
    private List<Path> bundles = new ArrayList<>();

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace with an error.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    /** What was given to a running command, which finds its own spec with {@code @Spec}. */
    public static CommonOptions of(CommandSpec command) {
        return (CommonOptions) command.root().userObject();
    }

    public List<Path> bundles() {
        return List.copyOf(bundles);
    }

    public boolean debug() {
        return debug;
    }
}
