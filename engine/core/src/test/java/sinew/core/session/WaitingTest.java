package sinew.core.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.output.OutputFactory;
import sinew.core.plugin.Kind;
import sinew.core.plugin.MissingPort;
import sinew.core.plugin.Stage;
import sinew.core.testing.ToySession;

/** What a session that nobody watches relies on. */
class WaitingTest {
    private final ToySession toy = new ToySession();

    private boolean movesOn() {
        long before = toy.session.progress();
        toy.scheduler.advance(1);
        return toy.session.progress() > before;
    }

    @Test
    void theLoopShowsProgressWithoutSamplesButNotWhileItIsStuck() {
        assertThat(movesOn()).isTrue();
        toy.setLink(frame -> null);
        toy.scheduler.advance(5);
        assertThat(movesOn()).isTrue();
        toy.setLink(frame -> frame);
        toy.scheduler.stall("loop", 100);
        assertThat(movesOn()).isFalse();
    }

    @Test
    void onlyARefusalOfAPortThatIsNotThereIsWorthWaitingFor(@TempDir Path present) {
        toy.plugins.add(Kind.OUTPUT, "hand", (OutputFactory) settings -> decision -> {});
        String absent = present.resolve("dongle").toString();
        assertThatThrownBy(() -> refuse("port2", absent, absent + " does not exist"))
                .isInstanceOf(MissingPort.class);
        for (String[] other : new String[][] {
            {"port", absent, "there is no such baud rate"},
            {"port", present.toString(), present + " is busy"},
            {"port", "45454", "45454 is in use"},
            {"port", "", "the port has no name"},
            {"file", absent, absent + " does not exist"}
        }) {
            assertThatThrownBy(() -> refuse(other[0], other[1], other[2])).isExactlyInstanceOf(BadInputException.class);
        }
    }

    private void refuse(String key, String value, String message) {
        new Stage(toy.plugins.catalog.find(Kind.OUTPUT, "hand"), new Settings(Map.of(key, value)), Optional.empty())
                .make(OutputFactory.class, (factory, settings) -> {
                    throw new BadInputException(message);
                });
    }
}
