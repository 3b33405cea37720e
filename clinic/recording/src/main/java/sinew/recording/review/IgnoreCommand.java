package sinew.recording.review;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.recording.clock.Period;
import sinew.recording.clock.PeriodOptions;
import sinew.shell.Invocation;
import sinew.shell.ShellCommand;
import sinew.shell.ShellCommands;

/** The shell's {@code ignore}. */
@Component
public final class IgnoreCommand implements ShellCommands {
    private final LookBack lookBack;

    @Activate
    public IgnoreCommand(@Reference LookBack lookBack) {
        this.lookBack = lookBack;
    }

    @Override
    public List<ShellCommand> create() {
        return List.of(new Ignore());
    }

    @Command(name = "ignore", description = "Add a recorded stretch in which nothing was meant to the calibration.")
    private final class Ignore implements ShellCommand {
        @Mixin
        private PeriodOptions options = new PeriodOptions();

        @Override
        public void run(Invocation call) throws IOException, InterruptedException {
            Period period = options.period();
            if (period.from() == Period.ALWAYS.from() || period.to() == Period.ALWAYS.to())
                throw new BadInputException("ignore needs both --from TIME and --to TIME");
            double seconds = lookBack.ignore(new Question.OfStretch(
                    period, Question.Source.ANY, options.clock().zone().getId()));
            call.out()
                    .println("added " + Numbers.decimals(seconds, 1) + " s from "
                            + options.clock().readable(period) + " as rest; 'undo' takes it back");
        }
    }
}
