package sinew.device.myo;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sinew.emulation.FaultyWire;
import sinew.serial.Deadline;
import sinew.serial.Line;

/** A BLED112 with three slots, in range of every emulated armband. */
final class EmulatedDongle {
    private static final int ADVERTISING_MILLIS = 100;
    private static final int RSSI = -56;
    private static final int NO_BOND = 0xFF;
    private static final int CONNECTED_AND_COMPLETED = 5;
    private static final int INVALID_HANDLE = 0x0401;

    private final Line line;
    private final OutputStream out;
    private final List<EmulatedArmband> armbands;
    private final @Nullable EmulatedArmband[] slots = new EmulatedArmband[Bgapi.SLOTS];
    private final byte[] received = new byte[1024];
    private final byte[] command = new byte[Bgapi.HEADER + Bgapi.LONGEST_PAYLOAD];
    private int filled;
    private @Nullable Deadline nextAdvertisement;
    private @Nullable Address wanted;
    private int wantedSlot;

    EmulatedDongle(Line line, List<EmulatedArmband> armbands) {
        this.line = line;
        this.armbands = armbands;
        out = line.buffered();
    }

    /** Answers the commands that have come, and goes on with a scan or a pending connection. */
    void serve() throws IOException {
        int count = line.read(received);
        for (int i = 0; i < count; i++) receive(received[i]);
        boolean advertise = nextAdvertisement != null && nextAdvertisement.passed();
        if (advertise) nextAdvertisement = Deadline.in(ADVERTISING_MILLIS);
        for (EmulatedArmband armband : armbands) {
            if (armband.advertising() && advertise) advertise(armband);
            if (armband.advertising() && armband.address().equals(wanted)) establish(armband);
        }
        out.flush();
    }

    /** Sends a notification, if that armband is connected here and its client has subscribed. */
    void send(EmulatedArmband armband, int handle, byte[] samples, FaultyWire wire) throws IOException {
        int slot = Arrays.asList(slots).indexOf(armband);
        if (slot < 0 || !armband.notifies(handle)) return;
        byte[] packet = value(slot, handle, 1, samples).bytes();
        wire.send(packet, packet.length, out);
    }

    void flush() throws IOException {
        out.flush();
    }

    void loseAllLinks() throws IOException {
        for (int slot = 0; slot < slots.length; slot++) drop(slot, Bgapi.LINK_TIMEOUT);
    }

    private void receive(byte next) throws IOException {
        boolean implausible =
                filled == 0 ? next != Bgapi.COMMAND : filled == 1 && (next & 0xFF) > Bgapi.LONGEST_PAYLOAD;
        if (implausible) {
            filled = 0;
            return;
        }
        command[filled++] = next;
        if (filled >= Bgapi.HEADER && filled == Bgapi.HEADER + command[1]) {
            execute(Bgapi.message(command, 0));
            filled = 0;
        }
    }

    private void execute(int message) throws IOException {
        Packet response = Packet.of(message);
        switch (message) {
            case Bgapi.HELLO -> send(response);
            case Bgapi.GET_CONNECTIONS -> {
                send(response.u8(slots.length));
                for (int slot = 0; slot < slots.length; slot++) sendStatus(slot);
            }
            case Bgapi.DISCOVER -> {
                send(response.u16(searching() ? Bgapi.WRONG_STATE : Bgapi.OK));
                if (!searching()) nextAdvertisement = Deadline.in(0);
            }
            case Bgapi.END_PROCEDURE -> {
                send(response.u16(searching() ? Bgapi.OK : Bgapi.WRONG_STATE));
                nextAdvertisement = null;
                wanted = null;
            }
            case Bgapi.CONNECT -> connect(response);
            case Bgapi.DISCONNECT, Bgapi.READ, Bgapi.WRITE -> executeOnSlot(message, response);
            default -> {}
        }
    }

    private boolean searching() {
        return nextAdvertisement != null || wanted != null;
    }

    private void connect(Packet response) throws IOException {
        int free = Arrays.asList(slots).indexOf(null);
        if (searching() || free < 0) {
            send(response.u16(Bgapi.WRONG_STATE).u8(0));
            return;
        }
        wanted = Address.read(command, Bgapi.HEADER);
        wantedSlot = free;
        send(response.u16(Bgapi.OK).u8(free));
    }

    private void executeOnSlot(int message, Packet response) throws IOException {
        int slot = Bgapi.u8(command, Bgapi.HEADER);
        int handle = Bgapi.u16(command, Bgapi.HEADER + 1);
        EmulatedArmband armband = slot < slots.length ? slots[slot] : null;
        send(response.u8(slot).u16(armband == null ? Bgapi.NOT_CONNECTED : Bgapi.OK));
        if (armband == null) return;
        if (message == Bgapi.DISCONNECT) {
            drop(slot, Bgapi.CLOSED_LOCALLY);
        } else if (message == Bgapi.READ) {
            Optional<byte[]> found = armband.read(handle);
            send(found.isPresent() ? value(slot, handle, 0, found.get()) : completed(slot, INVALID_HANDLE, handle));
        } else {
            int start = Bgapi.HEADER + 4;
            armband.write(handle, Arrays.copyOfRange(command, start, Math.max(start, filled)));
            send(completed(slot, Bgapi.OK, handle));
        }
    }

    private void advertise(EmulatedArmband armband) throws IOException {
        send(Packet.event(Bgapi.SCAN_EVENT)
                .u8(RSSI)
                .u8(0)
                .address(armband.address())
                .u8(0)
                .u8(NO_BOND)
                .array(EmulatedArmband.advertisement()));
    }

    private void establish(EmulatedArmband armband) throws IOException {
        wanted = null;
        slots[wantedSlot] = armband;
        armband.setConnected(true);
        sendStatus(wantedSlot);
    }

    private void drop(int slot, int reason) throws IOException {
        EmulatedArmband armband = slots[slot];
        if (armband == null) return;
        slots[slot] = null;
        armband.setConnected(false);
        send(Packet.event(Bgapi.DISCONNECTED_EVENT).u8(slot).u16(reason));
    }

    private void sendStatus(int slot) throws IOException {
        EmulatedArmband armband = slots[slot];
        send(Packet.event(Bgapi.STATUS_EVENT)
                .u8(slot)
                .u8(armband == null ? 0 : CONNECTED_AND_COMPLETED)
                .address(armband == null ? new Address(0) : armband.address())
                .u8(0)
                .u16(Bgapi.INTERVAL)
                .u16(Bgapi.SUPERVISION_TIMEOUT)
                .u16(0)
                .u8(NO_BOND));
    }

    private static Packet value(int slot, int handle, int type, byte[] bytes) {
        return Packet.event(Bgapi.VALUE_EVENT).u8(slot).u16(handle).u8(type).array(bytes);
    }

    private static Packet completed(int slot, int result, int handle) {
        return Packet.event(Bgapi.COMPLETED_EVENT).u8(slot).u16(result).u16(handle);
    }

    private void send(Packet packet) throws IOException {
        out.write(packet.bytes());
    }
}
