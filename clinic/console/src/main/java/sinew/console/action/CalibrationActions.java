package sinew.console.action;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sinew.api.Numbers;
import sinew.api.Signal;
import sinew.console.http.Body;
import sinew.console.http.Refusal;
import sinew.core.calibration.CalibrationSet.Kept;
import sinew.core.calibration.Repetition;
import sinew.core.configuration.Changes;
import sinew.core.donning.Donning;
import sinew.core.electrodes.ElectrodeMonitor;
import sinew.core.session.CuedRound;
import sinew.core.session.CuedRound.Prompt;
import sinew.core.session.GestureRecorder;
import sinew.core.session.Session;

/** Cued rounds, and mending what they recorded. */
public record CalibrationActions(Session session, Tasks tasks) {
    private static final int LONGEST_SECONDS = 120;

    @FunctionalInterface
    private interface Prompted {
        void run(Consumer<Prompt> prompts) throws InterruptedException;
    }

    public Map<String, Action> all() {
        return Map.of("calibrate", this::calibrate, "redo", this::redo, "forget", this::forget, "don", this::don);
    }

    private void calibrate(Body body) {
        List<String> labels = body.texts("labels");
        double window = session.configuration().pipeline().windowMillis() / 1000;
        double seconds = seconds(body, "seconds", window, GestureRecorder.USUAL_SECONDS);
        double rest = seconds(body, "rest", 0, CuedRound.USUAL_REST_SECONDS);
        CuedRound round = new CuedRound(
                labels,
                body.has("repetitions") ? body.whole("repetitions") : 1,
                seconds,
                rest,
                body.has("positions") ? body.texts("positions") : List.of());
        tasks.start("calibrate", prompts -> round.run(session, telling(prompts, round.repetitions())));
    }

    private static double seconds(Body body, String field, double least, double usual) {
        double seconds = body.number(field, usual);
        if (seconds >= least && seconds <= LONGEST_SECONDS) return seconds;
        throw Refusal.at(field, field + " must be from " + Numbers.plain(least) + " to " + LONGEST_SECONDS);
    }

    /** The old repetition goes only when the new one is in force, in one change that one undo takes back. */
    private void redo(Body body) {
        Kept old = kept(body);
        if (old.repetition().continuous()) throw Refusal.at("id", "only a gesture can be recorded again");
        String label = old.repetition().label();
        double seconds =
                old.repetition().length() / session.configuration().signal().rate();
        CuedRound round =
                new CuedRound(List.of(label), 1, Math.min(seconds, LONGEST_SECONDS), CuedRound.USUAL_REST_SECONDS);
        List<Integer> ids = session.configuration()
                .calibration()
                .kept()
                .filter(kept -> kept.repetition().label().equals(label))
                .map(Kept::id)
                .toList();
        int number = ids.indexOf(old.id()) + 1;
        requireNoNewFault(old.repetition(), List.of());
        recordOne("redo", ids.size(), prompts -> {
            Repetition fresh = round.record(session, label, number, prompts);
            requireNoNewFault(old.repetition(), List.of(fresh));
            session.apply(Changes.redo(old.id(), fresh));
        });
    }

    /** Refuses if an electrode that worked for the old repetition is faulty now, or was in the new one. */
    private void requireNoNewFault(Repetition old, List<Repetition> fresh) {
        Signal signal = session.configuration().signal();
        int[] channels =
                session.configuration().device().channelsIn(session.signal().ring());
        Map<Integer, String> faults = new TreeMap<>();
        session.status().badChannels().forEach(bad -> faults.put(bad.number(), bad.condition()));
        ElectrodeMonitor.faultsIn(signal, fresh).forEach((c, fault) -> faults.put(channels[c] + 1, fault.toString()));
        ElectrodeMonitor.faultsIn(signal, List.of(old)).keySet().forEach(c -> faults.remove(channels[c] + 1));
        if (faults.isEmpty()) return;
        String named = faults.entrySet().stream()
                .map(fault -> "electrode " + fault.getKey() + " is " + fault.getValue())
                .collect(Collectors.joining(", "));
        throw Refusal.at("id", named + ", so the old repetition is kept: mend that, then redo it");
    }

    /** Starts a task that keeps the joints still from the first prompt until the wearer has relaxed. */
    private void recordOne(String task, int repetitions, Prompted work) {
        tasks.start(task, prompts -> {
            session.recorder().whileStill(() -> {
                work.run(telling(prompts, repetitions));
                return task;
            });
            session.recorder().awaitRelaxing();
        });
    }

    private void forget(Body body) throws InterruptedException {
        session.apply(Changes.forget("#" + kept(body).id()));
    }

    private void don(Body body) throws InterruptedException {
        tasks.requireIdle();
        if (!body.has("label")) {
            session.don();
            return;
        }
        String label = body.text("label");
        Donning.requireLabel(
                session.configuration()
                        .calibration()
                        .kept()
                        .map(Kept::repetition)
                        .toList(),
                label);
        CuedRound round = new CuedRound(List.of(label), 1, GestureRecorder.USUAL_SECONDS, CuedRound.USUAL_REST_SECONDS);
        recordOne("don", 1, prompts -> {
            round.leadUpTo(session, label, 1, prompts);
            tasks.found(session.don(label).describe());
            prompts.accept(Prompt.end(label, 1));
        });
    }

    private Kept kept(Body body) {
        int id = body.whole("id");
        return session.configuration()
                .calibration()
                .kept()
                .filter(kept -> kept.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.at("id", "no kept repetition has the id " + id));
    }

    private Consumer<Prompt> telling(Consumer<JsonObject> prompts, int repetitions) {
        return prompt -> prompts.accept(
                prompt.toJson(repetitions, session.signal().ring().head()));
    }
}
