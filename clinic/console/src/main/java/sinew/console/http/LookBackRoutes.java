package sinew.console.http;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import sinew.recording.clock.TypedTime;
import sinew.recording.clock.WallClock;
import sinew.recording.review.LookBack;
import sinew.recording.review.Question;

/** A day of the patient's recordings, a moment in it, and adding a stretch of it to the calibration. */
public record LookBackRoutes(Supplier<LookBack> lookBack) {
    private static final double USUAL_SECONDS = 20;

    public Answer day(Body body) throws IOException, InterruptedException {
        Question.OfDay question = new Question.OfDay(text(body, "time"), text(body, "day"), text(body, "zone"));
        return Answer.of("application/json", lookBack.get().day(question));
    }

    public Answer moment(Body body) throws IOException, InterruptedException {
        Question.OfMoment question = new Question.OfMoment(
                body.text("time"),
                body.number("seconds", USUAL_SECONDS),
                source(body),
                body.settings("pipeline"),
                body.flag("now"),
                text(body, "zone"));
        return Answer.of("application/json", lookBack.get().moment(question));
    }

    public void ignore(Body body) throws IOException, InterruptedException {
        String zone = text(body, "zone");
        WallClock clock = Refusal.checking("zone", () -> WallClock.in(zone));
        TypedTime from = time(body, "from", clock);
        TypedTime to = time(body, "to", clock);
        lookBack.get()
                .ignore(new Question.OfStretch(
                        Refusal.checking("to", () -> clock.between(Optional.of(from), Optional.of(to))),
                        source(body),
                        zone));
    }

    private static TypedTime time(Body body, String field, WallClock clock) {
        return Refusal.checking(field, () -> clock.parse(body.text(field)));
    }

    private static Question.Source source(Body body) {
        return new Question.Source(text(body, "recording"), (long) body.number("sample", 0));
    }

    private static String text(Body body, String field) {
        return body.has(field) ? body.text(field) : "";
    }
}
