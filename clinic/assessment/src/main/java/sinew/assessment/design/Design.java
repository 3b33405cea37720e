package sinew.assessment.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A protocol, with its repeats written out.
 *
 * @param source the file, as messages name it
 * @param interleaved true if each block is taken under every condition before the next block
 * @param between taken at each change of condition
 */
public record Design(
        String source,
        String name,
        List<Condition> conditions,
        boolean counterbalanced,
        boolean interleaved,
        List<Written> before,
        List<List<Written>> blocks,
        List<Written> between,
        List<Written> after) {

    /** A step, and its line in the file. */
    public record Written(ProtocolStep step, int line) {}

    public List<String> names() {
        return conditions.stream().map(Condition::name).toList();
    }

    /** Participants take these orders of the conditions in turn. */
    public List<List<String>> orders() {
        return counterbalanced ? LatinSquare.balanced(names()) : List.of(names());
    }

    /** Participants are numbered from 1. */
    public List<String> orderOf(int participant) {
        return orders().get((participant - 1) % orders().size());
    }

    /** Every step for a participant with that order. */
    public List<Scheduled> schedule(List<String> order) {
        List<Scheduled> all = new ArrayList<>();
        add(all, before, condition(order.get(0)), 0, 0);
        for (int turn = 0; turn < order.size() * blocks.size(); turn++) {
            int part = interleaved ? turn % order.size() : turn / blocks.size();
            int block = interleaved ? turn / order.size() : turn % blocks.size();
            Condition condition = condition(order.get(part));
            if (turn > 0 && order.size() > 1 && (interleaved || block == 0)) add(all, between, condition, 0, 0);
            add(all, blocks.get(block), condition, part + 1, block + 1);
        }
        add(all, after, condition(order.get(order.size() - 1)), 0, 0);
        // A block that ends with a break or a farewell leaves nothing to come back for when it is the last.
        while (all.size() > 1 && onlyWaits(all.get(all.size() - 1).step())) all.remove(all.size() - 1);
        return all;
    }

    private static boolean onlyWaits(ProtocolStep step) {
        return step instanceof ProtocolStep.Break
                || step instanceof ProtocolStep.EndVisit
                || step instanceof ProtocolStep.Don;
    }

    private static void add(List<Scheduled> all, List<Written> steps, Condition condition, int part, int block) {
        Map<String, Integer> rounds = new HashMap<>();
        for (Written written : steps) {
            int round = rounds.merge(idOf(written.step()), 1, Integer::sum);
            all.add(new Scheduled(written.step(), written.line(), condition, part, block, round));
        }
    }

    private static String idOf(ProtocolStep step) {
        if (step instanceof ProtocolStep.Test test) return test.id();
        return step instanceof ProtocolStep.Form form ? form.id() : "";
    }

    private Condition condition(String wanted) {
        return conditions.stream()
                .filter(condition -> condition.name().equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    /** It changes with anything but the texts. */
    public String digest() {
        List<String> tasks =
                schedule(orders().get(0)).stream().map(Scheduled::task).toList();
        return UUID.nameUUIDFromBytes(String.join("\n", tasks).getBytes(UTF_8)).toString();
    }
}
