package sinew.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sinew.api.format.Format;
import sinew.core.plugin.Kind;
import sinew.dataset.DataOptions;
import sinew.dataset.Dataset;
import sinew.dataset.Datasets;
import sinew.dataset.SignalReader;

/** Files, read through the product's own formats. */
record Tables(Datasets datasets) {
    static Tables withAllFormats() throws IOException {
        return new Tables(Datasets.of(ClassPathPlugins.catalog().all().stream()
                .filter(plugin -> plugin.kind() == Kind.FORMAT)
                .map(plugin -> plugin.service(Format.class))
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
