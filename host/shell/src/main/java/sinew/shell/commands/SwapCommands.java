package sinew.shell.commands;

import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sinew.api.BadInputException;
import sinew.cli.PluginQuery;
import sinew.core.configuration.Changes;
import sinew.core.plugin.Spec;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;

/** The commands beside {@code use} that change or list plug-ins. */
final class SwapCommands {
    private SwapCommands() {}

    @Command(name = "drop", description = "Flush and remove an output.")
    static final class Drop implements ShellCommand {
        @Parameters(index = "0", paramLabel = "output")
        private String kind = "";

        @Parameters(index = "1", paramLabel = "ID", description = "Its id, or its whole spec if several share the id.")
        private String id = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            if (!kind.equals("output")) throw new BadInputException("only an output can be dropped: drop output ID");
            call.session().apply(Changes.dropOutput(Spec.parse(id).relativeTo(call.folder())));
            call.out().println("dropped output " + id);
        }
    }

    @Command(name = "deploy", description = "Install a plug-in's jar, switch over to it, and remove its old version.")
    static final class Deploy implements ShellCommand {
        @Parameters(paramLabel = "JAR")
        private String jar = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            call.out()
                    .println(call.session()
                            .deploy(call.path(jar))
                            .map(revision -> revision.description().replaceFirst("^deploy", "deployed"))
                            .orElse("unchanged: that very jar is installed already"));
        }
    }

    @Command(name = "shadow", description = "Run a second learner on the same signal, without moving the hand.")
    static final class Shadow implements ShellCommand {
        @Parameters(paramLabel = "SPEC", description = "The learner, or 'off'. 'status' shows how often it agrees.")
        private String learner = "";

        @Override
        public void run(Invocation call) throws InterruptedException {
            boolean off = learner.equals("off");
            call.session()
                    .shadow(
                            off
                                    ? Optional.empty()
                                    : Optional.of(Spec.parse(learner).relativeTo(call.folder())));
            call.out().println(off ? "no shadow" : "shadowing with " + learner);
        }
    }

    @Command(name = "promote", description = "Put the shadow learner in control.")
    static final class Promote implements ShellCommand {
        @Override
        public void run(Invocation call) throws InterruptedException {
            call.out()
                    .println("using learner "
                            + call.session()
                                    .promote()
                                    .configuration()
                                    .pipeline()
                                    .learner());
        }
    }

    @Command(name = "plugins", description = "List the plug-ins that are installed now.")
    static final class Plugins implements ShellCommand {
        @Mixin
        private PluginQuery query = new PluginQuery();

        @Override
        public void run(Invocation call) {
            query.answer(call.session().catalog(), call.out());
        }
    }
}
