package sinew.study.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sinew.api.Numbers;
import sinew.assessment.StoredParticipant;
import sinew.study.experiment.TestResults.Round;

/** Chooses the participants and the rounds that a report counts, and says what it leaves out. */
final class Selection {
    /** The rounds of a test or form that were taken with the same settings. */
    record Group(String test, JsonObject settings, TestResults rounds) {}

    private record Kind(String test, JsonObject settings) {}

    private Selection() {}

    /** In the order of their numbers. */
    static List<StoredParticipant> participants(List<StoredParticipant> all, Consumer<String> notes) {
        boolean people = all.stream().anyMatch(one -> !one.participation().simulated());
        Map<List<Object>, String> seen = new HashMap<>();
        List<StoredParticipant> chosen = new ArrayList<>();
        for (StoredParticipant one : all) {
            String original = seen.putIfAbsent(List.of(one.participation().participant(), one.enrolled()), one.id());
            if (people && one.participation().simulated()) {
                notes.accept(one.id() + " was simulated, and is left out.");
            } else if (original != null) {
                notes.accept(one.id() + " is a copy of " + original + ", and is left out.");
            } else {
                chosen.add(one);
            }
        }
        chosen.sort(Comparator.comparingInt(one -> one.participation().number()));
        return chosen;
    }

    /** A round counts only if its participant finished it under every condition, so that all means cover the same. */
    static List<Group> groups(List<StoredParticipant> participants, List<String> conditions, Consumer<String> notes) {
        List<JsonObject> inBlocks = participants.stream()
                .flatMap(one -> one.results().stream())
                .filter(result -> result.get("condition") instanceof JsonPrimitive)
                .toList();
        if (inBlocks.size()
                < participants.stream().mapToInt(one -> one.results().size()).sum()) {
            notes.accept("Forms outside the blocks belong to no condition, and only --csv has them.");
        }
        Map<List<Object>, List<JsonObject>> matches = inBlocks.stream()
                .filter(result -> !new JsonPrimitive("unfinished").equals(result.get("state")))
                .collect(groupingBy(
                        result -> List.of(
                                kindOf(result), result.get("participant"), result.get("block"), result.get("round")),
                        LinkedHashMap::new,
                        toList()));
        List<JsonObject> counted = matches.values().stream()
                .filter(match -> match.size() == conditions.size())
                .flatMap(List::stream)
                .toList();
        if (counted.size() < inBlocks.size()) {
            notes.accept("Left out, as not finished under every condition: "
                    + Numbers.count(inBlocks.size() - counted.size(), "result") + ". --csv has them all.");
        }
        return counted.stream().collect(groupingBy(Selection::kindOf, LinkedHashMap::new, toList())).entrySet().stream()
                .map(group -> new Group(
                        group.getKey().test(), group.getKey().settings(), rounds(group.getValue(), conditions)))
                .toList();
    }

    /** The number of trials and their order do not change what a score means. */
    private static Kind kindOf(JsonObject result) {
        JsonObject settings = result.get("settings") instanceof JsonObject given ? given.deepCopy() : new JsonObject();
        settings.remove("seed");
        settings.remove("trials");
        return new Kind(result.get("test").getAsString(), settings);
    }

    /** A learning curve goes over the blocks, or over the rounds if they are all in one block. */
    private static TestResults rounds(List<JsonObject> results, List<String> conditions) {
        boolean oneBlock =
                results.stream().map(result -> result.get("block")).distinct().count() == 1;
        return new TestResults(results.stream()
                .map(result -> new Round(
                        result.get("participant").getAsString(),
                        result.get("condition").getAsString(),
                        result.get("block").getAsInt(),
                        result.get(oneBlock ? "round" : "block").getAsInt(),
                        result))
                .sorted(Comparator.comparingInt(round -> conditions.indexOf(round.condition())))
                .toList());
    }
}
