package sinew.format.arrays;

import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sinew.api.BadInputException;
import sinew.api.Numbers;
import sinew.api.format.Header;
import sinew.api.format.ReadOptions;
import sinew.format.common.Names;

/**
 * A BioPatRec recording session, as one part for each movement. {@code tdata} is samples by channels by movements;
 * in each movement, contractions of {@code cT} seconds alternate with rests of {@code rT}.
 */
final class BioPatRec extends AbstractList<Frames> {
    private static final String REST = "rest";

    private final Variable data;
    private final List<String> movements;
    private final List<String> wanted;
    private final double rate;
    private final long contraction;
    private final long cycle;

    private BioPatRec(Catalog catalog, Variable data, List<String> wanted) throws IOException {
        this.data = data;
        this.wanted = wanted;
        movements = catalog.textsNear(data, "mov");
        rate = setting(catalog, "sF");
        contraction = Math.round(setting(catalog, "cT") * rate);
        cycle = contraction + Math.round(setting(catalog, "rT") * rate);
        int[] shape = data.shape();
        int pages = shape.length == 3 ? shape[0] : 1;
        if (shape.length < 2 || shape.length > 3 || pages != movements.size() || Values.volume(shape) == 0) {
            throw new BadInputException(
                    data.description() + " does not fit its " + Numbers.count(movements.size(), "movement"));
        }
        if (contraction < 1 || cycle < contraction)
            throw new BadInputException("its BioPatRec session has no contractions");
    }

    /** The session, if the file has one and the user asks for nothing else in it. */
    static Optional<List<Frames>> find(Catalog catalog, ReadOptions options) throws IOException {
        List<Variable> found = catalog.matching(variable ->
                variable.path().equals("recSession.tdata") && variable.numbers().isPresent());
        if (found.isEmpty()
                || options.signals().stream()
                        .anyMatch(name -> catalog.named(name).isPresent())) {
            return Optional.empty();
        }
        if (options.labelColumn().isPresent() || !options.targets().isEmpty()) {
            throw new BadInputException(
                    "a BioPatRec session brings its own labels; leave out --label-column and --targets");
        }
        return Optional.of(new BioPatRec(catalog, found.get(0), options.signals()));
    }

    private double setting(Catalog catalog, String name) throws IOException {
        double value = catalog.numberNear(data, List.of(Names.words(name))).orElse(Double.NaN);
        if (value >= 0 && Double.isFinite(value)) return value;
        throw new BadInputException("its BioPatRec session has no valid " + name);
    }

    @Override
    public int size() {
        return movements.size();
    }

    @Override
    public Frames get(int movement) {
        int[] corner = new int[data.shape().length];
        corner[0] = movement;
        Grid grid = new Grid(data, data.axes()[0], data.axes()[1], corner);
        List<Series> all = Series.of(grid, List.of());
        List<Series> channels = wanted.isEmpty()
                ? all
                : Names.find(wanted, Series.names(all), "channel").stream()
                        .map(all::get)
                        .toList();
        return new Frames(
                new Header(Series.names(channels), OptionalDouble.of(rate), "", true, List.of()),
                grid.rows,
                new Columns(channels),
                new Columns(List.of()),
                row -> row % cycle < contraction ? movements.get(movement) : REST,
                row -> String.valueOf(1 + row / cycle),
                List.of(),
                any -> Optional.empty());
    }
}
