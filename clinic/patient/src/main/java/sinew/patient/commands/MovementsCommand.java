package sinew.patient.commands;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sinew.cli.Streams;
import sinew.recording.clock.Period;
import sinew.recording.clock.PeriodOptions;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Archive;
import sinew.recording.day.Day;
import sinew.recording.day.DayJson;
import sinew.recording.day.DayText;

/** It only reads, so it works beside a running session. */
@CommandLine.Command(
        name = "movements",
        description = "List the movements, holds and faults in a patient's recordings, by clock time.",
        sortOptions = false)
final class MovementsCommand extends Subcommand.OnPatient {
    @Mixin
    private PeriodOptions options = new PeriodOptions();

    @Option(names = "--json", description = "Print the movements alone, as JSON.")
    private boolean json;

    @Override
    void run(PatientCommand context) throws IOException {
        Period period = options.period();
        WallClock clock = options.clock();
        Archive archive = new Archive(context.patients().find(id).recordings(), Streams::warn);
        Day day = archive.during(period);
        if (json) Streams.printJson(new DayJson(clock).of(day.movements()));
        else new DayText(clock, Streams.OUT).print(day);
        if (day.episodes().isEmpty()) Streams.note(archive.whyNothing(id, clock));
    }
}
