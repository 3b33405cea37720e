package sinew.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sinew.api.format.Format;
import sinew.core.plugin.Catalog;
import sinew.core.plugin.Kind;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;

/** Files, read through the product's own formats. */
record Tables(Datasets datasets) {
    static Tables ofTextAndNpy() throws IOException {
        Catalog catalog = ClassPathPlugins.catalog();
        return new Tables(Datasets.of(Stream.of("text", "npy")
                .map(id -> catalog.find(Kind.FORMAT, id).service(Format.class))
                .toList()));
    }

    /** Hands over each row, in an array that is reused. */
    void scan(String file, Consumer<double[]> rows) {
        try (Dataset dataset = datasets.find(file, Path.of(""), new DataOptions());
                SignalReader reader = dataset.open(dataset.files().get(0), warning -> {})) {
            double[] row = new double[reader.header().channels()];
            while (reader.next(row)) rows.accept(row);
        }
    }

    double[][] load(String file) {
        List<double[]> rows = new ArrayList<>();
        scan(file, row -> rows.add(row.clone()));
        return rows.toArray(double[][]::new);
    }
}
