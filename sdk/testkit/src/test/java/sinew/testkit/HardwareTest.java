package sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static sinew.testkit.Outcome.Status.PASSED;
import static sinew.testkit.Outcome.Status.SKIPPED;
import static sinew.testkit.Outcomes.expect;
import static sinew.testkit.Outcomes.fails;
import static sinew.testkit.Outcomes.impatient;
import static sinew.testkit.Outcomes.keeps;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import sinew.api.BadInputException;
import sinew.api.Settings;
import sinew.api.Signal;
import sinew.api.device.Cue;
import sinew.api.device.Device;
import sinew.api.device.DeviceFactory;
import sinew.api.device.LiveDevice;
import sinew.api.device.Port;
import sinew.api.device.SampleSink;
import sinew.api.output.Output;
import sinew.api.output.OutputFactory;

class HardwareTest {
    private static class Amplifier implements LiveDevice {
        final CountDownLatch closed = new CountDownLatch(1);

        @Override
        public Signal signal() {
            return Signal.of(2, 1000);
        }

        @Override
        public void stream(SampleSink sink) throws IOException, InterruptedException {
            for (int i = 0; i < 500; i++) sink.frame(new double[2]);
            closed.await();
        }

        @Override
        public void close() {
            closed.countDown();
        }
    }

    static final class Networked implements OutputFactory {
        @interface Config {
            String host() default "hand.example";

            int port() default 9000;
        }

        int opened;

        @Override
        public Output create(Settings settings) {
            opened++;
            return decision -> {};
        }
    }

    private static Contract device(Supplier<Device> device) {
        return Contract.of((DeviceFactory) settings -> device.get()).selfContained();
    }

    private static Contract output(OutputFactory factory) {
        return Contract.of(factory).selfContained();
    }

    @Test
    void nothingIsOpenedAtADefaultAddress() throws InterruptedException {
        Networked factory = new Networked();
        expect(SKIPPED, Contract.of(factory), "decisions", "until you set host and port");
        OutputFactory undescribed = settings -> decision -> {};
        expect(SKIPPED, Contract.of(undescribed), "decisions", "until you give it a setting");
        expect(SKIPPED, Contract.of(factory).withSettings(Settings.of("port", 1)), "reopened", "set host");
        assertThat(factory.opened).isZero();
        expect(PASSED, Contract.of(factory).withSettings(Settings.of("host", "127.0.0.1", "port", 1)), "decisions", "");
    }

    @Test
    void aSoundDeviceKeepsTheContractAndAbsentHardwareIsSkipped() throws InterruptedException {
        keeps(device(Amplifier::new));
        expect(PASSED, device(Amplifier::new), "delivers", "");
        Contract unplugged = device(() -> new Amplifier() {
            @Override
            public void stream(SampleSink sink) throws IOException {
                throw new IOException("nothing is plugged in");
            }
        });
        expect(SKIPPED, unplugged, "delivers", "nothing is plugged in");
    }

    @Test
    void brokenDevicesAreCaught() throws InterruptedException {
        Contract broken = device(() -> new Amplifier() {
            @Override
            public Signal signal() {
                return Signal.of(3, 1000);
            }

            @Override
            public void cue(Cue cue) {
                throw new IllegalStateException("no cues");
            }

            @Override
            public void close() {}
        });
        fails(broken, "delivers", "2 values, not 3");
        fails(broken, "cue", "no cues");
        fails(impatient(broken), "stops", "goes on");
        AtomicBoolean claimed = new AtomicBoolean();
        DeviceFactory leaky = new DeviceFactory() {
            @Override
            public Device create(Settings settings) {
                if (claimed.getAndSet(true)) throw new BadInputException("the port is busy");
                return new Amplifier();
            }

            @Override
            public List<Port> ports() {
                return List.of(new Port("", "", true));
            }
        };
        fails(Contract.of(leaky).selfContained(), "frees", "busy");
        fails(leaky, "ports", "no name");
    }

    @Test
    void brokenOutputsAreCaught() throws InterruptedException {
        fails(output(settings -> decision -> decision.scores()[0]++), "decisions", "Index 0");
        AtomicBoolean claimed = new AtomicBoolean();
        OutputFactory leaky = settings -> {
            if (claimed.getAndSet(true)) throw new BadInputException("the port is busy");
            return decision -> {};
        };
        fails(output(leaky), "reopened", "busy");
    }
}
