package sinew.assessment.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;

/** A seeded random order in which nothing comes again before everything has had its turn. */
final class ShuffledCycle<T> {
    private final List<T> cards;
    private final Random random;
    private int dealt;

    ShuffledCycle(List<T> cards, long seed) {
        this.cards = new ArrayList<>(cards);
        // Random's first numbers hardly differ between neighbouring seeds.
        random = new Random(new Random(seed).nextLong());
    }

    T deal() {
        if (dealt % cards.size() == 0) Collections.shuffle(cards, random);
        return cards.get(dealt++ % cards.size());
    }

    /** Passes over what does not suit. */
    Optional<T> deal(Predicate<T> suits) {
        if (cards.stream().noneMatch(suits)) return Optional.empty();
        T card = deal();
        while (!suits.test(card)) card = deal();
        return Optional.of(card);
    }
}
