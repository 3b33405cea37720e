package sinew.output.abilityhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sinew.output.abilityhand.HandOutputTest.decision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.Settings;
import sinew.api.output.Output;
import sinew.api.output.State;
import sinew.serial.Line;
import sinew.serial.PseudoTerminal;
import sinew.testsupport.device.Background;
import sinew.testsupport.device.Bench;
import sinew.testsupport.plugin.Contracts;

/** The output over a pseudo-terminal. */
@Timeout(60)
class AbilityHandTest {
    private final FakeHand hand = new FakeHand(0, 0, 0, 0, 0, 0);

    private final Bench bench = new Bench();

    @TempDir
    Path folder;

    @AfterEach
    void closeAll() {
        bench.close();
    }

    private void closeInPinchUntil(BooleanSupplier done, Output output, Line line) throws Exception {
        while (!done.getAsBoolean()) {
            output.send(decision(State.ACTIVE, 1, "pinch"));
            Thread.sleep(2);
            hand.serve(line);
        }
    }

    @TestFactory
    DynamicNode keepsTheContract() throws IOException {
        Line line = PseudoTerminal.linkedAt(folder.resolve("hand"));
        bench.closing(Background.repeating(() -> hand.serve(line), line::close));
        return Contracts.of(new AbilityHand(), "port", line.name(), "address", 0x50);
    }

    @Test
    void aGraspOutlastsTenReplacementsAndAPulledCable() throws Exception {
        try (Line line = PseudoTerminal.linkedAt(folder.resolve("hand"))) {
            Settings settings = Settings.of("port", line.name());
            try (Output first = new AbilityHand().create(settings)) {
                closeInPinchUntil(() -> hand.degrees[5] < -74.99, first, line);
            }
            hand.positions.clear();
            for (int i = 1; i <= 10; i++) {
                int wanted = 3 * i;
                try (Output next = new AbilityHand().reopen(settings)) {
                    closeInPinchUntil(() -> hand.positions.size() >= wanted, next, line);
                }
            }
            try (Output last = new AbilityHand().reopen(settings)) {
                line.disconnect();
                assertThatThrownBy(last::idle).isInstanceOf(IOException.class).hasMessageContaining("has gone");
                line.connect();
                closeInPinchUntil(() -> hand.positions.size() >= 50, last, line);
            }
            assertThat(hand.positions).allSatisfy(sent -> assertThat(sent[0]).isBetween(59.9, 60.1));
        }
    }
}
