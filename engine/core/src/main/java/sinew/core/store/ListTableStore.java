package sinew.core.store;

import java.util.List;

/** Tables in memory, numbered by their place in the list. */
public record ListTableStore(List<double[][]> tables) implements ModelJson.TableStore {
    @Override
    public long put(double[][] table) {
        tables.add(table);
        return tables.size() - 1L;
    }

    @Override
    public double[][] get(long number) {
        return tables.get(Math.toIntExact(number));
    }
}
