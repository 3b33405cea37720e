package sinew.assessment.experiment;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import sinew.api.BadInputException;
import sinew.assessment.Participation;
import sinew.assessment.Participation.State;
import sinew.assessment.design.Design;
import sinew.assessment.design.Scheduled;
import sinew.assessment.result.Results;

/**
 * A participant's place in the protocol, which is stored as each step begins and ends. A result names its step, so a
 * kill between storing it and ending the step does not ask for it twice.
 */
public final class Progress {
    private static final int MOST_SEED = 1_000_000_000;

    private final Results results;
    private final Results.Entry entry;
    private final List<Scheduled> schedule;
    private volatile Participation participation;

    private Progress(Results results, Results.Entry entry, List<Scheduled> schedule, Participation participation) {
        this.results = results;
        this.entry = entry;
        this.schedule = schedule;
        this.participation = participation;
    }

    /** Stores a new participant. */
    public static Progress enrol(Design design, Results results, String participant, int number, boolean simulated) {
        List<String> order = design.orderOf(number);
        List<Scheduled> schedule = design.schedule(order);
        Participation first = new Participation(
                design.name(),
                participant,
                number,
                simulated,
                design.digest(),
                design.names(),
                order,
                schedule.size(),
                List.of());
        Progress progress =
                new Progress(results, new Results.Entry(Participation.TEST, Instant.now()), schedule, first);
        progress.store(first);
        return progress;
    }

    /** Empty for a wearer who has not begun. It refuses a protocol that differs in a step that they have begun. */
    public static Optional<Progress> resume(Design design, Results results) throws IOException {
        Optional<JsonObject> stored = find(results, design.name(), Participation::isOne);
        if (stored.isEmpty()) return Optional.empty();
        Participation earlier = Participation.of(stored.get());
        if (!Set.copyOf(earlier.order()).equals(Set.copyOf(design.names()))) {
            throw edited(design.source(), earlier, "its conditions were " + String.join(", ", earlier.conditions()));
        }
        List<Scheduled> schedule = design.schedule(earlier.order());
        for (int i = 0; i < earlier.steps().size(); i++) {
            String was = earlier.steps().get(i).task();
            if (i >= schedule.size()) throw edited(design.source(), earlier, "it lacks their step '" + was + "'");
            if (was.equals(schedule.get(i).task())) continue;
            throw edited(
                    design.source() + ", line " + schedule.get(i).line(),
                    earlier,
                    "step " + (i + 1) + " was '" + was + "', and is '"
                            + schedule.get(i).task() + "'");
        }
        Participation present = earlier.under(design.digest(), schedule.size());
        return Optional.of(new Progress(results, results.entryOf(stored.get()), schedule, present));
    }

    private static BadInputException edited(String place, Participation earlier, String how) {
        return new BadInputException(place + ": the protocol has changed since " + earlier.participant() + " began it: "
                + how + ". Change it back, or give it another name to start again");
    }

    private static Optional<JsonObject> find(Results results, String experiment, Predicate<JsonObject> wanted)
            throws IOException {
        return results.withParticipations().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(result -> new JsonPrimitive(experiment).equals(result.get("experiment")))
                .filter(wanted)
                .findFirst();
    }

    public Participation participation() {
        return participation;
    }

    /** The present step and those after it. */
    public List<Scheduled> remaining() {
        return schedule.subList(participation.over(), schedule.size());
    }

    /** The present step as it was stored, if it has been begun. */
    Optional<Participation.Step> begun() {
        return participation.steps().stream()
                .filter(step -> step.state() == State.BEGUN)
                .findFirst();
    }

    void begin(int nextRepetition) {
        if (begun().isEmpty()) note(State.BEGUN, nextRepetition);
    }

    void end(State state) {
        note(state, begun().map(Participation.Step::firstRepetition).orElse(0));
    }

    private void note(State state, int firstRepetition) {
        store(participation.with(new Participation.Step(remaining().get(0).task(), state, firstRepetition)));
    }

    /** Results that still wait for the disk go first, or a kill could leave a step over and its result missing. */
    private void store(Participation next) {
        requireStored();
        participation = next;
        results.save(entry, next.toJson());
    }

    void requireStored() {
        if (!results.flush()) throw new BadInputException("results cannot be saved with the patient");
    }

    /** What has been stored of the present step's test or form. */
    Optional<JsonObject> result() throws IOException {
        JsonPrimitive step = new JsonPrimitive(participation.over() + 1);
        return find(results, participation.experiment(), result -> step.equals(result.get("step")));
    }

    /** The fields that the present step's result gets. */
    JsonObject tags() {
        Scheduled present = remaining().get(0);
        JsonObject json = new JsonObject();
        json.addProperty("experiment", participation.experiment());
        json.addProperty("participant", participation.participant());
        json.addProperty("condition", present.inBlock() ? present.condition().name() : null);
        json.addProperty("part", present.inBlock() ? present.part() : null);
        json.addProperty("block", present.inBlock() ? present.block() : null);
        json.addProperty("round", present.round());
        json.addProperty("step", participation.over() + 1);
        return json;
    }

    /** A round has the same seed under every condition, so that the conditions meet the same targets. */
    long seed() {
        Scheduled present = remaining().get(0);
        return 1 + ((participation.number() * 1009L + present.block()) * 1009 + present.round()) % MOST_SEED;
    }
}
