package sinew.device.lsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import sinew.api.Settings;
import sinew.api.device.LiveDevice;
import sinew.lsl.Network;
import sinew.testsupport.device.Bench;
import sinew.testsupport.device.CollectingSink;

/** An LSL network for one test: loopback ports that nothing else uses, so that no other program is ever asked. */
final class Rig implements AfterEachCallback {
    final CollectingSink sink = new CollectingSink();
    private final int first = freeBlock();
    final Network network = new Network(false, first, first + 40, Network.USUAL_SESSION, "");

    final Bench bench = new Bench();

    private static int freeBlock() {
        while (true) {
            int first = ThreadLocalRandom.current().nextInt(26_000, 32_000);
            try {
                for (int port = first; port <= first + 72; port++) {
                    new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
                    new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
                }
                return first;
            } catch (IOException taken) {
                // Another block is tried.
            }
        }
    }

    Settings settings(String name, Object... more) {
        List<Object> all = new ArrayList<>(List.of("name", name, "port", first, "baseport", network.basePort()));
        all.addAll(List.of(more));
        return Settings.of(all.toArray());
    }

    LiveDevice device(String name, Object... more) throws IOException, InterruptedException {
        return bench.closing(new LslDeviceFactory().create(settings(name, more)));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        bench.close();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("sinew-lsl"));
    }
}
