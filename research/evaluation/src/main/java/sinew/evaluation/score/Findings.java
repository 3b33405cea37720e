package sinew.evaluation.score;

import com.google.gson.JsonObject;
import java.util.Set;
import sinew.report.Report;

/** What an evaluation found, in each of the forms that it is given out. */
public interface Findings {
    /** For a terminal. */
    String text();

    JsonObject json();

    Report report(Set<String> warnings, JsonObject provenance);

    /** Those of a single pipeline. */
    static Findings of(Results results) {
        return new Findings() {
            @Override
            public String text() {
                return ResultsTable.of(results);
            }

            @Override
            public JsonObject json() {
                return ResultsJson.of(results);
            }

            @Override
            public Report report(Set<String> warnings, JsonObject provenance) {
                return ResultsReport.of(results, warnings, provenance);
            }
        };
    }
}
