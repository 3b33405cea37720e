package sinew.patient.commands;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import sinew.cli.Outcome;
import sinew.cli.Streams;

/** One of the commands under {@code patient}. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable PatientCommand parent;

    private int status = Outcome.DONE;

    abstract void run(PatientCommand context) throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
        run(Objects.requireNonNull(parent));
        return status;
    }

    /** Tells of one patient's failure. The command goes on with the others, and fails at its end. */
    void failPartly(String message) {
        Streams.OUT.flush();
        Streams.note(message);
        status = Outcome.FAILED;
    }

    /** One that is about a single patient. */
    abstract static class OnPatient extends Subcommand {
        @Parameters(index = "0", paramLabel = "ID", description = "The patient's pseudonym.")
        String id = "";
    }
}
