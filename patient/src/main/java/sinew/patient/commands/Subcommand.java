package sinew.patient.commands;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;
import sinew.cli.Outcome;

/** One of the commands under {@code patient}. */
abstract class Subcommand implements Callable<Integer> {
    static final String ID = "The patient's pseudonym.";

    @ParentCommand
    private @Nullable PatientCommand parent;

    abstract void run(PatientCommand context) throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
        run(Objects.requireNonNull(parent));
        return Outcome.DONE;
    }
}
