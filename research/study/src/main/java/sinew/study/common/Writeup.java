package sinew.study.common;

import com.google.gson.JsonObject;
import java.util.List;
import sinew.report.Block;

/**
 * What a study has to say.
 *
 * @param headline the measurements that the summary averages
 * @param all every measurement, those included
 */
public record Writeup(
        String title, List<String> findings, List<Block> blocks, Measurements headline, Measurements all) {
    JsonObject numbers(String study) {
        JsonObject json = new JsonObject();
        json.addProperty("study", study);
        json.add("summary", headline.summary());
        json.add("results", all.results());
        return json;
    }
}
