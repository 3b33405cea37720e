package sinew.device.myo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.device.Electrodes;
import sinew.api.device.Fault;
import sinew.emulation.FaultyWire;
import sinew.emulation.SwingingArm;
import sinew.serial.Deadline;
import sinew.serial.Line;
import sinew.serial.SerialEmulator;

/** One or two armbands on one clock, and their dongles. A dropped link is the radio's, so the ports stay. */
final class MyoEmulator extends SerialEmulator {
    private static final long FIRST_ADDRESS = 0xC0_00_00_00_00_01L;

    /** How long one armband waits for the other to be started, so that both begin with the first sample. */
    private static final int PARTNER_MILLIS = 500;

    private final List<String> ports;
    private final List<EmulatedArmband> armbands = new ArrayList<>();
    private final List<EmulatedDongle> dongles;
    private long packets;

    MyoEmulator(List<Line> lines, List<Optional<Address>> addresses) {
        super(lines);
        for (int i = 0; i < addresses.size(); i++) {
            armbands.add(new EmulatedArmband(addresses.get(i).orElse(new Address(FIRST_ADDRESS + i))));
        }
        ports = lines.stream().map(Line::name).toList();
        dongles = lines.stream().map(line -> new EmulatedDongle(line, armbands)).toList();
    }

    @Override
    protected void serve(Electrodes electrodes, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException {
        FaultyWire wire = new FaultyWire(faults, log);
        ports.forEach(port -> log.accept("a BLED112 dongle is on " + port));
        armbands.forEach(armband -> log.accept("the Myo " + armband.address() + " is in range"));
        while (true) {
            awaitClient();
            electrodes.start(armbands.size() * Gatt.CHANNELS, Gatt.RATE);
            log.accept("streaming");
            if (!stream(electrodes, wire, log)) break;
            log.accept("the stream has stopped");
        }
        for (EmulatedDongle dongle : dongles) dongle.flush();
    }

    private void awaitClient() throws IOException, InterruptedException {
        Deadline partner = Deadline.in(PARTNER_MILLIS);
        while (!anyStreaming() || (armbands.stream().anyMatch(EmulatedArmband::beingSetUp) && !partner.passed())) {
            if (!anyStreaming()) partner = Deadline.in(PARTNER_MILLIS);
            Thread.sleep(1);
            for (EmulatedDongle dongle : dongles) dongle.serve();
        }
    }

    private boolean anyStreaming() {
        return armbands.stream().anyMatch(EmulatedArmband::streaming);
    }

    /** True if the stream was stopped, and false if the signal ended. */
    private boolean stream(Electrodes electrodes, FaultyWire wire, Consumer<String> log)
            throws IOException, InterruptedException {
        double[][] frames = new double[Gatt.SAMPLES_PER_PACKET][armbands.size() * Gatt.CHANNELS];
        for (int turn = 0; anyStreaming() || wire.linkDown(); turn = (turn + 1) % Gatt.TURNS) {
            for (double[] frame : frames) {
                if (closed() || !electrodes.next(frame)) return false;
            }
            wire.advance((double) Gatt.SAMPLES_PER_PACKET / Gatt.RATE);
            for (EmulatedArmband armband : armbands) armband.setInRange(!wire.linkDown());
            for (EmulatedDongle dongle : dongles) {
                if (wire.linkDown()) dongle.loseAllLinks();
                for (int i = 0; i < armbands.size(); i++) {
                    dongle.send(armbands.get(i), Gatt.emgHandle(turn), quantise(frames, i * Gatt.CHANNELS), wire);
                    if (turn % 2 == 0) dongle.send(armbands.get(i), Gatt.IMU, motion(), wire);
                }
                if (!wire.during(Fault.Kind.SILENCE)) dongle.serve();
            }
            packets++;
            for (EmulatedArmband armband : armbands) {
                int length = armband.takeVibration();
                if (length > 0)
                    log.accept("the Myo " + armband.address() + " vibrates, for length " + length + " of 3");
            }
        }
        return true;
    }

    private byte[] motion() {
        double[] values = new double[Gatt.IMU_SCALES.length];
        SwingingArm.read((double) packets * Gatt.SAMPLES_PER_PACKET / Gatt.RATE, values);
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int c = 0; c < values.length; c++) bytes.putShort((short) Math.round(values[c] * Gatt.IMU_SCALES[c]));
        return bytes.array();
    }

    private static byte[] quantise(double[][] frames, int firstChannel) {
        byte[] samples = new byte[Gatt.EMG_BYTES];
        for (int i = 0; i < samples.length; i++) {
            long value = Math.round(frames[i / Gatt.CHANNELS][firstChannel + i % Gatt.CHANNELS]);
            samples[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, value));
        }
        return samples;
    }
}
