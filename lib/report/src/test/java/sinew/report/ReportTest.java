package sinew.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import sinew.report.Block.Cell;
import sinew.report.Comparisons.Pair;
import sinew.report.chart.Axis;
import sinew.report.chart.HeatMap;
import sinew.report.chart.LineChart;
import sinew.report.chart.Scatter;
import sinew.report.chart.Series;
import sinew.report.stats.Scores;
import sinew.report.stats.Scores.Point;

class ReportTest {
    private static final String MARKUP = "\"><img src=x>&\u0001";

    private static Report saying(String text) {
        List<String> one = List.of(text);
        List<Series> series = List.of(Series.of(text, new double[] {0}, new double[] {100}));
        JsonObject provenance = new JsonObject();
        provenance.addProperty(text, text);
        List<Block> blocks = List.of(
                new Block.Heading(text),
                new Block.Paragraph(text),
                new Block.Table("table", text, one, List.of(List.of(Cell.of(text)))),
                new Block.Figure("lines", text, LineChart.of(Axis.of(text, one), Axis.percent(text), series)),
                new Block.Figure("heat", text, HeatMap.confusion(one, one, new long[][] {{0}})),
                new Block.Figure(
                        "clouds",
                        text,
                        new Scatter(Axis.of(text), Axis.of(text), text, List.of(new Scatter.Panel(text, series)))));
        return new Report(text, one, one, blocks, new JsonObject(), provenance);
    }

    private static List<byte[]> downloads(Report report, String type) {
        return Pattern.compile("data:" + Pattern.quote(type) + ";base64,([^\"]*)")
                .matcher(report.html())
                .results()
                .map(match -> Base64.getDecoder().decode(match.group(1)))
                .toList();
    }

    @Test
    void markupStaysTextEverywhere() {
        assertThat(saying(MARKUP).html())
                .contains("&quot;&gt;&lt;img src=x&gt;&amp;")
                .doesNotContain("<img", "<script", "\u0001", "NaN", "://");
    }

    @Test
    void eachFigureIsSavedAsWellFormedSvg() throws Exception {
        List<byte[]> figures = downloads(saying(MARKUP), "image/svg+xml");
        assertThat(figures).hasSize(3);
        for (byte[] svg : figures) {
            var parsed =
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
            assertThat(parsed.getDocumentElement().getTextContent()).contains("\"><img src=x>&");
        }
    }

    @Test
    void thePageHoldsItsOwnJson() {
        Report report = saying(MARKUP);
        String embedded = new String(downloads(report, "application/json").get(0), UTF_8);
        assertThat(JsonParser.parseString(embedded)).isEqualTo(report.json());
    }

    @Test
    void aConfusionMatrixIsInPercentOfEachTrueLabel() {
        List<String> labels = List.of("a", "b");
        HeatMap map = HeatMap.confusion(labels, labels, new long[][] {{3, 1}, {0, 10}});
        assertThat(map.data().get("values").toString()).isEqualTo("[[75,25],[0,100]]");
    }

    @Test
    void fiftyTwoLabelsAreAllNamedOnBothAxes() {
        List<String> labels =
                IntStream.range(0, 52).mapToObj(i -> "finger movement " + i).toList();
        String svg = HeatMap.confusion(labels, labels, new long[52][52]).svg();
        assertThat(labels)
                .allSatisfy(
                        label -> assertThat(svg.split(">" + label + "<", -1)).hasSize(3));
    }

    @Test
    void subjectsArePairedWhereThereAreSeveralAndSessionsOtherwise() {
        List<Point> all = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            all.add(new Point("s" + i % 2, "d" + i, "new", "", 50 + i));
            all.add(new Point("s" + i % 2, "d" + i, "old", "", 50));
        }
        Scores scores = new Scores(all);
        Pair pair = new Pair("new", "old");
        assertThat(new Comparisons(Quantity.BALANCED_ACCURACY, scores).sentence(pair))
                .contains("4.5 points", "−1.9 to 10.9 over 2 subjects", "may be chance");
        Scores alone = scores.where(score -> score.subject().equals("s0"));
        assertThat(new Comparisons(Quantity.BALANCED_ACCURACY, alone).sentence(pair))
                .contains("4.0 points", "5 sessions of one subject");
    }
}
