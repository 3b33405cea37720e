package sinew.patient.commands;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import sinew.cli.Outcome;

/** One of the commands under {@code patient}. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable PatientCommand parent;

    abstract void run(PatientCommand context) throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
        run(Objects.requireNonNull(parent));
        return Outcome.DONE;
    }

    /** One that is about a single patient. */
    abstract static class OnPatient extends Subcommand {
        @Parameters(index = "0", paramLabel = "ID", description = "The patient's pseudonym.")
        String id = "";
    }
}
