package sinew.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import sinew.report.chart.Json;

/**
 * A document for people, and its numbers for programs.
 *
 * @param findings the results in a few sentences
 * @param notes what a reader must know to judge them, such as how a protocol was scaled down
 * @param numbers the first members of the JSON
 * @param provenance where it all came from; it ends the document
 */
public record Report(
        String title,
        List<String> findings,
        List<String> notes,
        List<Block> blocks,
        JsonObject numbers,
        JsonObject provenance) {
    /** The numbers, with those of every table and figure. */
    public JsonObject json() {
        JsonObject tables = new JsonObject();
        JsonObject figures = new JsonObject();
        for (Block block : blocks) {
            if (block instanceof Block.Table table) tables.add(table.id(), data(table));
            if (block instanceof Block.Figure figure)
                figures.add(figure.id(), figure.chart().data());
        }
        JsonObject json = numbers.deepCopy();
        json.add("findings", Json.texts(findings));
        json.add("notes", Json.texts(notes));
        json.add("tables", tables);
        json.add("figures", figures);
        json.add("provenance", provenance);
        return json;
    }

    private static JsonElement data(Block.Table table) {
        JsonObject json = new JsonObject();
        json.add("columns", Json.texts(table.columns()));
        json.add("rows", Json.array(table.rows(), row -> Json.array(row, Block.Cell::value)));
        return json;
    }

    /** One page that needs nothing else and runs nothing. The JSON and each figure can be saved from it. */
    public String html() {
        return new Page().write(this);
    }
}
