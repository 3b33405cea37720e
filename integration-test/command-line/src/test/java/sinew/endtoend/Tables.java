package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Reads the product's CSV, where no field is quoted. */
final class Tables {
    private Tables() {}

    static List<String> column(String csv, String name) {
        List<String> header = List.of(csv.lines().findFirst().orElse("").split(",", -1));
        assertThat(header).contains(name);
        return csv.lines()
                .skip(1)
                .map(row -> row.split(",", -1)[header.indexOf(name)])
                .toList();
    }
}
