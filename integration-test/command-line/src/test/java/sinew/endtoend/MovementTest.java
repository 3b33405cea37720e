package sinew.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code acted} and {@code speed} are what the joints of a live session do. */
class MovementTest {
    private static final double STEP_SECONDS = 0.05;
    private static final List<String> LABELS = List.of("rest", "close", "open", "flex", "wave");
    private static final double HAND_LIMIT = 0.8;

    @TempDir
    Path folder;

    /** Each gesture is loud on a channel of its own. */
    private void record(String file, long seed, int... cues) throws Exception {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>(List.of("a,b,c,d,label"));
        for (int cue : cues) {
            for (int i = 0; i < 600; i++) {
                StringBuilder row = new StringBuilder();
                for (int c = 1; c <= 4; c++)
                    row.append((c == cue ? 20 : 1) * random.nextGaussian()).append(',');
                rows.add(row.append(LABELS.get(cue)).toString());
            }
        }
        Files.write(folder.resolve(file), rows);
    }

    @Test
    void interferenceStopsTheJointsAlikeLiveReplayedAndPredicted() throws Exception {
        record("taught.csv", 1, 0, 1, 0, 2, 0);
        record("used.csv", 2, 1, 0, 0, 2);
        List<String> rows = new ArrayList<>(Files.readAllLines(folder.resolve("used.csv")));
        for (int i = 900; i < 1300; i++)
            rows.set(1 + i, (List.of(0, 300, 1, -300).get(i % 4) + ",").repeat(4) + "rest");
        Files.write(folder.resolve("used.csv"), rows);
        Sinew sinew = new Sinew(folder);
        sinew.run("train", "taught.csv", "--rate", "200", "--label-column", "last", "--model", "m")
                .succeeded();
        String device = "replay:file=used.csv,label=last,rate=200,speed=max";
        sinew.session("record r.xdf; await end", "--device", device, "--model", "m", "--output", "csv:file=live.csv")
                .succeeded();
        Result predicted = sinew.run("predict", "used.csv", "--label-column", "last", "--model", "m", "--control")
                .succeeded();

        // Row k is the step that ends at sample 40 + 10 k.
        String live = Files.readString(folder.resolve("live.csv"));
        assertThat(Tables.column(live, "state").subList(95, 127)).containsOnly("hold");
        assertThat(Tables.column(live, "hand").subList(86, 170)).containsOnly("1");
        assertThat(Tables.column(live, "hand")).endsWith("0");
        assertThat(Tables.column(predicted.out(), "acted").subList(87, 170)).containsOnly("");
        assertThat(predicted.err()).contains("mains hum");
        sinew.run("replay", "r.xdf", "--verify").succeeded();
    }

    @Test
    void aSavedModelIsScoredWithTheWearersLimits() throws Exception {
        record("taught.csv", 1, 0, 1, 0, 2, 0);
        record("used.csv", 2, 0, 1, 0, 2, 0);
        Sinew sinew = new Sinew(folder);
        String script = """
                calibrate --from taught.csv --rate 200 --label-column last
                save free.model
                limit hand 0 1 0.1
                save slow.model
                """;
        sinew.session(script, "--device", "replay:file=used.csv,label=last,rate=200,speed=max")
                .succeeded();
        JsonObject scores = sinew.run(
                        "evaluate",
                        "used.csv",
                        "--label-column",
                        "last",
                        "--continuous",
                        "--json",
                        "--compare",
                        "free=--model free.model",
                        "--compare",
                        "slow=--model slow.model")
                .succeeded()
                .json()
                .getAsJsonObject()
                .getAsJsonObject("comparisons");

        // In three seconds, a tenth of the range a second falls short of the full range that counts as obeyed.
        assertThat(obeyed(scores, "free")).isOne();
        assertThat(obeyed(scores, "slow")).isZero();
    }

    private static double obeyed(JsonObject comparisons, String name) {
        return comparisons
                .getAsJsonObject(name)
                .getAsJsonObject("frozen")
                .get("obeyed")
                .getAsDouble();
    }

    private static double[] numbers(String csv, String column) {
        return Tables.column(csv, column).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lda   | gesture:speed=0.5                | 1.5 | 0.5",
                "lda   | gesture:proportional=true,ramp=5 |     |",
                "lda   | two-site:speed=0.7               |     |",
                "ridge | stepwise:speed=0.7               |     |",
                "ridge | direct                           |     |"
            })
    void predictTellsWhatTheJointsDo(String learner, String controller, Double closing, Double waving)
            throws Exception {
        record("taught.csv", 1, 0, 1, 0, 2, 0, 3, 0, 4, 0);
        record("used.csv", 2, 0, 1, 0, 2, 0, 3, 0, 4, 0, 1, 2);
        Sinew sinew = new Sinew(folder);
        String script = """
                calibrate --from taught.csv --rate 200 --label-column last
                gain close 3; limit hand 0 0.8; limit flexion 0 1 0.25
                save fitted.model
                """;
        String device = "replay:file=used.csv,label=last,rate=200,speed=max";
        sinew.session(script, "--device", device, "--features", "rms", "--learner", learner, "--controller", controller)
                .succeeded();
        sinew.session("await end", "--device", device, "--model", "fitted.model", "--output", "csv:file=live.csv")
                .succeeded();
        String predicted = sinew.run(
                        "predict", "used.csv", "--label-column", "last", "--model", "fitted.model", "--control")
                .succeeded()
                .out();

        String live = Files.readString(folder.resolve("live.csv"));
        List<String> acted = Tables.column(predicted, "acted");
        double[] speed = numbers(predicted, "speed");
        assertThat(acted).contains("", "close").isEqualTo(Tables.column(live, "acted"));
        assertThat(speed).containsExactly(numbers(live, "speed"));

        double[] hand = numbers(live, "hand");
        double[] flexion = numbers(live, "flexion");
        double[] rotation = numbers(live, "rotation");
        boolean positions = controller.equals("direct");
        int pushing = 0;
        for (int i = 1; i < speed.length; i++) {
            double wrist = Math.max(Math.abs(flexion[i] - flexion[i - 1]), Math.abs(rotation[i] - rotation[i - 1]));
            double travelled = Math.max(wrist, Math.abs(hand[i] - hand[i - 1])) / STEP_SECONDS;
            boolean unseen = switch (acted.get(i)) {
                case "close" -> hand[i] == HAND_LIMIT;
                case "open" -> hand[i] == 0;
                case "flex" -> flexion[i] == 0;
                case "wave" -> true;
                default -> false;
            };
            if (unseen && !positions) {
                assertThat(speed[i]).isPositive().isBetween(travelled - 1e-6, 2.0);
                pushing++;
            } else {
                assertThat(speed[i]).as("step %d", i).isCloseTo(travelled, within(1e-6));
            }
            if (closing != null && acted.get(i).equals("close"))
                assertThat(speed[i]).isEqualTo(closing);
            if (closing != null && acted.get(i).equals("flex"))
                assertThat(speed[i]).isEqualTo(0.25);
            if (waving != null && acted.get(i).equals("wave"))
                assertThat(speed[i]).isEqualTo(waving);
        }
        if (!positions) assertThat(pushing).isGreaterThan(20);
        if (waving != null) assertThat(acted).contains("wave", "flex");
    }
}
