package sinew.study.forest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sinew.api.BadInputException;
import sinew.dataset.Selection;
import sinew.study.common.Sampling;

/**
 * The subjects in groups, such as the paper's intact and amputated ones, and whose sessions each may learn from.
 *
 * @param members by the group's name; one group holds everybody if the user named none
 */
record Groups(Map<String, List<String>> members) {
    private static final String EVERY = "all groups";

    /** Reads {@code --group NAME=SUBJECTS}. Each subject must be in exactly one, and keeps its place in their order. */
    static Groups parse(List<String> options, List<String> subjects) {
        if (options.isEmpty()) return new Groups(Map.of(EVERY, subjects));
        Map<String, List<String>> members = new LinkedHashMap<>();
        for (String option : options) {
            String[] sides = option.split("=", 2);
            if (sides.length < 2 || !sides[0].matches("[\\p{L}\\p{N}-]+")) {
                throw new BadInputException(
                        "--group takes a one-word name and its subjects, such as intact=1-40, not '" + option + "'");
            }
            Selection wanted = Selection.ofOption("--group " + sides[0], sides[1]);
            List<String> own = subjects.stream().filter(wanted::contains).toList();
            if (own.isEmpty()) throw new BadInputException("--group " + option + " matches no subject");
            if (members.put(sides[0], own) != null) {
                throw new BadInputException("--group " + sides[0] + " is given twice");
            }
        }
        for (String subject : subjects) {
            long groups = members.values().stream()
                    .filter(one -> one.contains(subject))
                    .count();
            if (groups == 1) continue;
            throw new BadInputException("subject " + subject
                    + (groups == 0
                            ? " is in no --group: put it in one, or leave it out with --subjects"
                            : " is in more than one --group"));
        }
        return new Groups(members);
    }

    /** The first few of each group: one more than a source holds, since nobody is their own source. */
    List<String> donors(int most) {
        return members.values().stream()
                .flatMap(group -> Sampling.first(group, most + 1).stream())
                .toList();
    }

    /** The other subjects that make a source for this one, with at most that many from each group. */
    List<String> others(String subject, int most) {
        return members.keySet().stream()
                .flatMap(group -> others(subject, group, most).stream())
                .toList();
    }

    private List<String> others(String subject, String group, int most) {
        return members.getOrDefault(group, List.of()).stream()
                .filter(other -> !other.equals(subject))
                .limit(most)
                .toList();
    }

    /** The subjects of each source for this one: each group by itself, and all together if that is something else. */
    Map<Part, List<String>> sources(String subject, int most) {
        String own = members.entrySet().stream()
                .filter(group -> group.getValue().contains(subject))
                .findFirst()
                .orElseThrow()
                .getKey();
        Map<Part, List<String>> sources = new LinkedHashMap<>();
        members.keySet().forEach(group -> sources.put(part(group, own), others(subject, group, most)));
        sources.values().removeIf(List::isEmpty);
        if (sources.size() > 1) sources.put(part(EVERY, own), others(subject, most));
        return sources;
    }

    /** Every part that {@link #sources} can give, in the order of the report. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (String target : members.keySet()) {
            Stream.concat(members.keySet().stream(), Stream.of(EVERY))
                    .forEach(source -> parts.add(part(source, target)));
        }
        return parts.stream().distinct().toList();
    }

    private Part part(String source, String target) {
        if (members.size() == 1) return Part.SUBJECTS;
        return new Part("from " + source + " to " + target, source.replace(' ', '_') + "_to_" + target + "_");
    }
}
