package __PACKAGE__;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.Pose;
import sinew.api.Settings;
import sinew.api.output.Decision;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.testkit.Check;
import sinew.testkit.Contract;

class __CLASS__Test {
    private final __CLASS__ plugin = new __CLASS__();

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return DynamicTest.stream(Contract.of(plugin).selfContained().checks().stream(), Check::name, Check::verify);
    }

    @Test
    void writesOnlyTheChanges(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("changes.csv");
        try (Output output = plugin.create(Settings.of("file", file))) {
            output.send(decision(200, "rest"));
            output.send(decision(250, "rest"));
            output.send(decision(300, "close"));
        }
        assertEquals(List.of("200,active,rest", "300,active,close"), Files.readAllLines(file));
    }

    private static Decision decision(long sample, String label) {
        return new Decision(
                sample, State.ACTIVE, label, 1, "lda", Pose.NEUTRAL, "power", List.of(label), new double[] {1}, 0, 1);
    }
}
