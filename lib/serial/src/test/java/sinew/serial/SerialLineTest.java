package sinew.serial;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sinew.api.BadInputException;
import sinew.testsupport.Shared;
import sinew.testsupport.device.Background;
import sinew.testsupport.device.Eventually;

@Timeout(60)
class SerialLineTest {
    @TempDir
    Path folder;

    private Path link() {
        return folder.resolve("port");
    }

    private SerialLine open() {
        return SerialLine.open(link().toString(), 460_800);
    }

    private static void assertCarriesEveryByte(Line from, Line to) throws Exception {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) all[i] = (byte) i;
        from.write(all);
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        byte[] buffer = new byte[100];
        while (received.size() < all.length) {
            received.write(buffer, 0, to.read(buffer));
            Thread.sleep(1);
        }
        assertThat(received.toByteArray()).isEqualTo(all);
    }

    @Test
    void aPortThatVanishesSaysSoAndWorksWhenItIsBack() throws Exception {
        try (Line hardware = PseudoTerminal.linkedAt(link());
                Line host = open()) {
            assertThat(host.connect()).isFalse();
            hardware.disconnect();
            assertThatThrownBy(() -> host.read(new byte[1])).hasMessageContaining("has gone");
            assertThatThrownBy(host::connect).hasMessageContaining("does not exist");
            hardware.connect();
            assertThat(host.connect()).isTrue();
            assertCarriesEveryByte(hardware, host);
            assertCarriesEveryByte(host, hardware);
        }
        assertThat(folder).isEmptyDirectory();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void anEmulatorTakesAPortThatExistsAsItsOwnEnd() throws Exception {
        try (Line far = PseudoTerminal.linkedAt(link())) {
            try (Line emulator = Line.forEmulator(link().toString())) {
                assertCarriesEveryByte(emulator, far);
            }
            assertThat(link()).exists();
        }
    }

    @Test
    void anEmulatorReplacesALinkThatLeadsNowhere() throws Exception {
        Files.createSymbolicLink(link(), folder.resolve("gone"));
        try (Line emulator = Line.forEmulator(link().toString());
                Line host = open()) {
            assertCarriesEveryByte(emulator, host);
        }
    }

    @Test
    void aMissingPortIsNamed() {
        assertThatThrownBy(this::open)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(link().toString(), "does not exist", "sinew devices");
    }

    @Test
    void aFileIsRefusedAndLeftAlone() throws IOException {
        Files.writeString(link(), "notes");
        assertThatThrownBy(() -> Line.forEmulator(link().toString())).hasMessageContaining("not a serial port");
        assertThat(link()).hasContent("notes");
    }

    @Test
    void aPortThatThisProgramHoldsIsBusy() throws Exception {
        try (Line hardware = PseudoTerminal.linkedAt(link());
                Line first = open()) {
            assertThatThrownBy(this::open).isInstanceOf(BadInputException.class).hasMessageContaining("is busy");
            assertCarriesEveryByte(hardware, first);
        }
    }

    @Test
    void aPortThatAnotherProgramHoldsIsBusy() throws Exception {
        Shared.require(Files.exists(Path.of("/usr/bin/flock")), "flock");
        try (Line hardware = PseudoTerminal.linkedAt(link())) {
            Process holder = new ProcessBuilder("/usr/bin/flock", hardware.name(), "sh", "-c", "echo; cat").start();
            try {
                assertThat(holder.getInputStream().read()).isEqualTo('\n');
                assertThatThrownBy(this::open).hasMessageContaining("is busy");
            } finally {
                holder.getOutputStream().close();
                holder.waitFor();
            }
        }
    }

    @Test
    void aForbiddenPortNamesTheGroupToJoin() {
        assertThat(PortErrors.explain("/dev/ttyACM0", 13, false)).contains("/dev/ttyACM0", "permission", "dialout");
    }

    @Test
    void closingEndsAWriteThatNobodyReads() throws Exception {
        try (Line hardware = PseudoTerminal.linkedAt(link())) {
            Line host = SerialLine.open(hardware.name(), SerialLine.USB_BAUD);
            AtomicLong writes = new AtomicLong();
            Background writer = Background.repeating(
                    () -> {
                        writes.incrementAndGet();
                        host.write(new byte[1 << 20]);
                    },
                    host::close);
            Eventually.until(() -> writes.get() > 0);
            Thread.sleep(100);
            writer.close();
            assertThat(writer.failures()).isNotEmpty();
        }
    }

    @Test
    void aStrangerIsQuotedAsTextOrAsHex() {
        FirstBytes firstBytes = new FirstBytes();
        assertThat(firstBytes.explain("P", "a hand", "check it")).isEqualTo("no answer from a hand on P; check it");
        firstBytes.add("$GPGGA\r\n".getBytes(US_ASCII), 8);
        assertThat(firstBytes.explain("P", "a hand", "")).contains("another kind of device", "'$GPGGA'");
        firstBytes.add(new byte[1000], 1000);
        assertThat(firstBytes.explain("P", "a hand", "")).contains("24 47 50 47 47 41 0D 0A 00 00 00 00;");
    }
}
