package sinew.assessment.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Williams's design: over all its orders, each item stands in each place, and follows each other item, equally often. */
final class LatinSquare {
    private LatinSquare() {}

    /** As many orders as items. An odd number needs twice that, with each order followed by its reverse. */
    static <T> List<List<T>> balanced(List<T> items) {
        int count = items.size();
        List<List<T>> orders = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            List<T> order = new ArrayList<>();
            for (int place = 0; place < count; place++) {
                int offset = place % 2 == 1 ? (place + 1) / 2 : count - place / 2;
                order.add(items.get((row + offset) % count));
            }
            orders.add(List.copyOf(order));
            Collections.reverse(order);
            if (count % 2 == 1 && count > 1) orders.add(List.copyOf(order));
        }
        return orders;
    }
}
