package sinew.recording.day;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sinew.api.BadInputException;
import sinew.core.plugin.PluginFailure;
import sinew.core.store.JsonForms;
import sinew.recording.clock.Period;
import sinew.recording.file.DecisionRow;
import sinew.recording.file.Entry;
import sinew.recording.file.RecordingReader;

/**
 * What one recording says happened, read without its signal and its models.
 *
 * @param began the clock time of its first sample
 * @param parts what it covers: one part, and one more each time that the clock was set
 * @param trouble why it could not be read to its end. A file that was merely cut short has none
 */
public record Outline(long began, List<Part> parts, List<Episode> episodes, Optional<String> trouble) {
    /** Decisions further apart than this, beyond what their samples account for, had a silence between them. */
    private static final double SILENCE_SECONDS = 1;

    /** The clock is followed in smaller corrections without anything being thought of it. */
    private static final long CLOCK_JUMP_MILLIS = 2000;

    /** Decisions of a recording, from one sample to another, during which the clock ran on evenly. */
    public record Part(Path file, Period period, long firstSample, long lastSample) {
        Part during(Period wanted) {
            return new Part(file, period.within(wanted), firstSample, lastSample);
        }
    }

    public static Outline of(Path file) throws IOException {
        Scan scan = new Scan(file);
        try (InputStream bytes = Files.newInputStream(file)) {
            RecordingReader reader = new RecordingReader(bytes);
            scan.began = reader.began().toEpochMilli();
            reader.skipSignal();
            reader.skipPipelines();
            for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next())
                scan.take(next.get(), reader);
            return scan.finish(Optional.empty());
        } catch (BadInputException e) {
            return scan.finish(Optional.of(PluginFailure.describe(e)));
        }
    }

    /** The parts that cover some of a period, cut to it. */
    public List<Part> partsDuring(Period period) {
        return parts.stream()
                .filter(part -> part.period().overlaps(period))
                .map(part -> part.during(period))
                .toList();
    }

    private static final class Scan {
        private final Path file;
        private final EpisodeFinder finder;
        private final List<Part> parts = new ArrayList<>();
        private double rate = Double.NaN;
        private long began;
        private boolean lost;
        private boolean begun;
        private long firstTime;
        private long firstSample;
        private long time;
        private long sample;
        private double seconds;

        Scan(Path file) {
            this.file = file;
            finder = new EpisodeFinder(file);
        }

        void take(Entry entry, RecordingReader reader) {
            if (entry instanceof DecisionRow row) decision(row, reader.clockMillis(), reader.time());
            else if (entry instanceof Entry.Joints joints) finder.joints(joints.ids());
            else if (entry instanceof Entry.Labels labels) finder.labels(labels.names());
            else if (entry instanceof Entry.Placed placed) finder.place(placed.joints());
            else if (entry instanceof Entry.Loss) lost = true;
            else if (entry instanceof Entry.Mark mark && mark.stream().equals("marks"))
                note(new Fact.Noted("mark", mark.text()), reader);
            else if (entry instanceof Entry.Event event) event(event, reader);
        }

        private void event(Entry.Event event, RecordingReader reader) {
            JsonObject json = event.json();
            try {
                switch (event.name()) {
                    case "pipeline" -> pipeline(json);
                    case "change" -> note(new Fact.Noted("change", JsonForms.text(json, "description")), reader);
                    case "drift" ->
                        note(new Fact.Drifted(JsonForms.field(json, "drift").getAsDouble()), reader);
                    default -> {}
                }
            } catch (RuntimeException e) {
                throw new BadInputException("its event '" + event.name() + "' is damaged", e);
            }
        }

        private void pipeline(JsonObject json) {
            rate = JsonForms.signal(JsonForms.field(json, "signal")).rate();
            finder.rate(rate);
            finder.badElectrodes(
                    Set.copyOf(JsonForms.list(JsonForms.field(json, "badChannels"), JsonElement::getAsInt)));
            if (!begun) finder.place(JsonForms.positions(JsonForms.field(json, "joints")));
        }

        private void note(Fact fact, RecordingReader reader) {
            finder.note(fact, reader.clockMillis(), sample);
        }

        private void decision(DecisionRow row, long at, double atSeconds) {
            double passed = atSeconds - seconds;
            if (begun && Math.abs(at - time - 1000 * passed) > CLOCK_JUMP_MILLIS) {
                finder.interrupt();
                endPart();
            } else if (begun && lost) {
                finder.missing(Fact.Held.LOSS, at);
            } else if (begun && passed - (row.sample() - sample) / rate > SILENCE_SECONDS) {
                finder.missing(Fact.Held.SILENCE, at);
            }
            if (!begun) {
                begun = true;
                firstTime = at;
                firstSample = row.sample();
            }
            lost = false;
            time = at;
            seconds = atSeconds;
            sample = row.sample();
            finder.decision(at, row);
        }

        private void endPart() {
            if (begun) parts.add(new Part(file, new Period(firstTime, time + 1), firstSample, sample));
            begun = false;
        }

        Outline finish(Optional<String> trouble) {
            endPart();
            return new Outline(began, List.copyOf(parts), finder.finish(), trouble);
        }
    }
}
