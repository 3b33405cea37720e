package sinew.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import sinew.lsl.ChannelFormat;
import sinew.lsl.Network;
import sinew.lsl.Outlet;
import sinew.lsl.Samples;
import sinew.lsl.StreamInfo;

class MarkerInletTest {
    private final Network network =
            new Network(false, 27_571, 27_572, UUID.randomUUID().toString(), "");
    private final BlockingQueue<String> texts = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();

    @Test
    @Timeout(60)
    void textsArriveAlsoFromASourceThatHasBeenRestarted() throws IOException, InterruptedException {
        MarkerInlet inlet = new MarkerInlet(network, "cues", texts::add, warnings::add);
        try {
            try (Outlet first = outlet()) {
                inlet.start();
                send(first, "öffnen");
                assertThat(texts.take()).isEqualTo("öffnen");
            }
            assertThat(warnings.take()).contains("'cues'");
            try (Outlet second = outlet()) {
                send(second, "close");
                assertThat(texts.take()).isEqualTo("close");
            }
        } finally {
            inlet.close();
        }
    }

    private Outlet outlet() throws IOException {
        List<StreamInfo.Channel> channels = List.of(new StreamInfo.Channel("", ""));
        return Outlet.open(network, new StreamInfo("cues", "Markers", ChannelFormat.STRING, 0, "cues", channels));
    }

    private static void send(Outlet outlet, String text) throws IOException, InterruptedException {
        while (!outlet.hasSubscribers()) TimeUnit.MILLISECONDS.sleep(10);
        outlet.push(Samples.strings(0, text));
    }
}
