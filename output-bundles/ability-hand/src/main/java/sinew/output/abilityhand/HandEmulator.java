package sinew.output.abilityhand;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sinew.api.device.Electrodes;
import sinew.api.device.Fault;
import sinew.emulation.FaultyWire;
import sinew.serial.Line;
import sinew.serial.SerialEmulator;

/** An {@link EmulatedHand} on a serial line, by the wall clock. A dropped link is a hand that hears nothing. */
final class HandEmulator extends SerialEmulator {
    private final Line line;
    private final EmulatedHand hand;

    HandEmulator(Line line, EmulatedHand hand) {
        super(List.of(line));
        this.line = line;
        this.hand = hand;
    }

    @Override
    protected void serve(Electrodes unused, List<Fault> faults, Consumer<String> log)
            throws IOException, InterruptedException {
        FaultyWire wire = new FaultyWire(faults, log);
        OutputStream out = line.buffered();
        byte[] received = new byte[1024];
        log.accept("an Ability Hand is on " + line.name());
        for (long before = System.nanoTime(); !closed(); Thread.sleep(2)) {
            long now = System.nanoTime();
            boolean grasped = hand.grasps();
            wire.advance((now - before) / 1e9);
            hand.advance((now - before) / 1e9);
            before = now;
            int count = line.read(received);
            for (int i = 0; i < count && !wire.linkDown(); i++) {
                Optional<byte[]> reply = hand.receive(received[i]);
                if (reply.isPresent()) wire.send(reply.get(), reply.get().length, out);
            }
            out.flush();
            if (hand.grasps() != grasped)
                log.accept(grasped ? "the fingers let go" : "the fingers press on the object");
        }
    }
}
