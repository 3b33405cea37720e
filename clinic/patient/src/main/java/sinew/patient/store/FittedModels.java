package sinew.patient.store;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Optional;
import sinew.core.store.ListTableStore;
import sinew.core.store.ModelJson;
import sinew.core.training.SavedFit;

/** The fitted models of the latest revisions. An older one is fitted again from its calibration. */
record FittedModels(Sql sql) {
    private static final int KEPT = 5;

    void put(int revision, Optional<SavedFit> fit) {
        sql.run("DELETE FROM fit WHERE revision = ? OR revision <= ?", revision, revision - KEPT);
        if (fit.isEmpty()) return;
        ListTableStore store = new ListTableStore(new ArrayList<>());
        String content = new ModelJson(store).of(fit.get()).toString();
        byte[] tables = Blobs.encode(store.tables());
        sql.run("INSERT INTO fit VALUES (?, ?, ?, ?)", revision, Blobs.checksum(tables), content, tables);
    }

    Optional<SavedFit> find(int revision) {
        return sql.first(
                "SELECT * FROM fit WHERE revision = ?",
                row -> {
                    ListTableStore store = new ListTableStore(Blobs.decode(Blobs.checked(row, "tables")));
                    return new ModelJson(store).fit(JsonParser.parseString(row.getString("content")));
                },
                revision);
    }
}
