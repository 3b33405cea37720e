package sinew.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.report.Report;

class ReportFileTest {
    @TempDir
    Path folder;

    @Test
    void aReportReplacesAnEarlierOneAndLeavesNothingElse() throws Exception {
        Path file = Files.writeString(folder.resolve("report.html"), "earlier");
        ReportFile claimed = ReportFile.claim(file, List.of());
        assertThat(file).hasContent("earlier");
        claimed.write(new Report("later", List.of(), List.of(), List.of(), new JsonObject(), new JsonObject()));
        assertThat(Files.readString(file)).contains("<h1>later</h1>");
        assertThat(folder.toFile().list()).containsExactly("report.html");
    }

    @Test
    void aReportNeverTakesThePlaceOfData() throws Exception {
        Path input = Files.writeString(folder.resolve("input.html"), "1,2");
        Path zip = Files.writeString(folder.resolve("days.zip"), "PK");
        assertRefused(folder.resolve("./input.html"), input, "one of the input files");
        assertRefused(zip, zip.resolve("day1.csv"), "no HTML file");
        assertRefused(folder, input, "a folder");
        assertRefused(folder.resolve("missing/report.html"), input, "there is no folder");
    }

    private static void assertRefused(Path report, Path input, String why) {
        assertThatThrownBy(() -> ReportFile.claim(report, List.of(input)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }
}
