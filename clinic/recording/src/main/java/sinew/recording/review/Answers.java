package sinew.recording.review;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.core.bundle.Bundles;
import sinew.core.bundle.JarRef;
import sinew.core.bundle.JarStore;
import sinew.core.calibration.CalibrationSet;
import sinew.core.calibration.Repetition;
import sinew.core.pipeline.PipelineRequest;
import sinew.core.plugin.Catalog;
import sinew.core.store.JsonForms;
import sinew.core.store.ModelFile;
import sinew.core.store.SavedModel;
import sinew.recording.clock.Period;
import sinew.recording.clock.TypedTime;
import sinew.recording.clock.WallClock;
import sinew.recording.day.Archive;
import sinew.recording.day.DayJson;
import sinew.recording.day.Outline.Part;
import sinew.recording.replay.RecordedPlugins;
import sinew.recording.replay.ReplayPlan;

/** Answers questions about one folder of recordings, one at a time. */
final class Answers {
    private static final int LONGEST_MOMENT_SECONDS = 120;

    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private final Archive archive;
    private final ReplayPlan asRecorded;
    private final Path modelFile;

    /** @param modelFile has the model in force when a question needs it, and takes a stretch's repetitions back */
    Answers(Path recordings, Path modelFile, Catalog catalog, Bundles bundles, JarStore jars) {
        archive = new Archive(recordings, warnings::add);
        asRecorded = ReplayPlan.asRecorded(
                catalog, new RecordedPlugins(catalog, bundles, jars, warnings::add), warnings::add);
        this.modelFile = modelFile;
    }

    /** @param inForce the jars of the model in force */
    JsonObject answer(Question question, List<JarRef> inForce) throws IOException, InterruptedException {
        warnings.clear();
        JsonObject json = new JsonObject();
        if (question instanceof Question.OfDay day) json = day(day);
        else if (question instanceof Question.OfMoment moment) json = moment(moment, inForce);
        else if (question instanceof Question.OfStretch stretch) cut(stretch);
        json.add("warnings", JsonForms.array(warnings, JsonPrimitive::new));
        return json;
    }

    private JsonObject day(Question.OfDay question) throws IOException {
        WallClock clock = question.clock();
        Optional<TypedTime> typed =
                Optional.of(question.time()).filter(text -> !text.isBlank()).map(clock::parse);
        LocalDate shown = question.day().isBlank()
                ? dayOf(archive.lastBefore(Long.MAX_VALUE), clock)
                        .orElse(clock.now().toLocalDate())
                : clock.dayOf(clock.latest(clock.parse(question.day())).from());
        Optional<Period> asked = typed.map(time -> time.on(shown));
        LocalDate date = asked.map(period -> clock.dayOf(period.from())).orElse(shown);
        Period period = Period.of(date, clock.zone());
        JsonObject json = new DayJson(clock).of(archive.during(period));
        json.addProperty("day", date.toString());
        addPeriod(json, period, clock);
        dayOf(archive.lastBefore(period.from()), clock).ifPresent(day -> json.addProperty("earlier", day.toString()));
        dayOf(archive.firstFrom(period.to()), clock).ifPresent(day -> json.addProperty("later", day.toString()));
        if (asked.isPresent()) {
            JsonObject understood = addPeriod(new JsonObject(), asked.get(), clock);
            understood.addProperty(
                    "precision", Settings.spelling(typed.orElseThrow().precision()));
            json.add("asked", understood);
        }
        return json;
    }

    private static Optional<LocalDate> dayOf(OptionalLong time, WallClock clock) {
        return time.stream().mapToObj(clock::dayOf).findAny();
    }

    private static JsonObject addPeriod(JsonObject json, Period period, WallClock clock) {
        json.addProperty("from", clock.iso(period.from()));
        json.addProperty("to", clock.iso(period.to()));
        return json;
    }

    private JsonObject moment(Question.OfMoment question, List<JarRef> inForce)
            throws IOException, InterruptedException {
        if (!(question.seconds() >= 1 && question.seconds() <= LONGEST_MOMENT_SECONDS))
            throw new BadInputException("seconds must be from 1 to " + LONGEST_MOMENT_SECONDS);
        WallClock clock = question.clock();
        long middle = clock.latest(clock.parse(question.time())).from();
        Period period = new Period(middle, middle).widenedBy(Math.round(500 * question.seconds()));
        ReplayPlan other = asRecorded.with(
                new PipelineRequest(question.pipeline()).relativeTo(Path.of("").toAbsolutePath()));
        if (question.now()) other = other.with(new ReplayPlan.Substitute(ModelFile.load(modelFile), inForce));
        return new Moment(period, cover(period, question.source(), clock), clock)
                .json(asRecorded, Optional.of(other).filter(plan -> !plan.equals(asRecorded)));
    }

    private void cut(Question.OfStretch question) throws IOException, InterruptedException {
        SavedModel model = ModelFile.load(modelFile);
        WallClock clock = question.clock();
        List<Repetition> cut =
                new Stretch(model, clock).cut(cover(question.period(), question.source(), clock), asRecorded);
        CalibrationSet alone = CalibrationSet.EMPTY.plus(List.of(cut));
        ModelFile.save(
                new SavedModel(
                        model.signal(),
                        model.pipeline(),
                        model.plugins(),
                        alone,
                        model.adjustments(),
                        Optional.empty()),
                modelFile);
    }

    private List<Part> cover(Period period, Question.Source source, WallClock clock) throws IOException {
        List<Part> parts = archive.cover(period, source::isIn);
        if (parts.isEmpty()) throw new BadInputException("nothing was recorded from " + clock.readable(period));
        return parts;
    }
}
