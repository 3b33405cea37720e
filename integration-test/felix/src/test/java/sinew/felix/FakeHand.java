package sinew.felix;

import static sinew.felix.Waiting.eventually;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sinew.serial.Line;
import sinew.serial.PseudoTerminal;
import sinew.testsupport.Shared;

/** An Ability Hand on a pseudo-terminal, whose fingers go wherever they are told. It shares no code with the driver. */
final class FakeHand implements AutoCloseable {
    private static final int FLAG = 0x7E;
    private static final int ESCAPE = 0x7D;
    private static final int POSITION = 0x10;

    private final Line line;
    private final Future<Boolean> serving;
    private final short[] counts = new short[6];
    private final List<Double> indexDegrees = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    FakeHand(Path port, double fingerDegrees) throws IOException {
        Arrays.fill(counts, 0, 4, (short) Math.round(fingerDegrees * Short.MAX_VALUE / 150));
        requireSocat();
        line = PseudoTerminal.linkedAt(port);
        serving = Waiting.inBackground(this::serve);
    }

    static void requireSocat() {
        Shared.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.exists(Path.of(folder, "socat"))),
                "socat");
    }

    /** Where the index finger is in each of the next so many valid commands of position. */
    List<Double> nextCommands(int count) {
        int from = indexDegrees.size();
        eventually("commands for the hand", () -> indexDegrees.size() >= from + count);
        return List.copyOf(indexDegrees).subList(from, from + count);
    }

    int commands() {
        return indexDegrees.size();
    }

    private boolean serve() throws IOException, InterruptedException {
        byte[] buffer = new byte[4096];
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        for (int mask = 0; !closed; Thread.sleep(1)) {
            for (int i = 0, count = line.read(buffer); i < count; i++) {
                if (buffer[i] == FLAG) {
                    if (frame.size() > 0 && sum(frame.toByteArray()) == 0) obey(frame.toByteArray());
                    frame.reset();
                } else if (buffer[i] != ESCAPE) {
                    frame.write(buffer[i] ^ mask);
                }
                mask = buffer[i] == ESCAPE ? 0x20 : 0;
            }
        }
        return true;
    }

    private void obey(byte[] request) throws IOException {
        if ((request[1] & 0xF0) == POSITION) {
            ByteBuffer.wrap(request, 2, 12)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer()
                    .get(counts);
            indexDegrees.add(counts[0] * 150.0 / Short.MAX_VALUE);
        }
        ByteBuffer reply =
                ByteBuffer.allocate(39).order(ByteOrder.LITTLE_ENDIAN).put(request[1]);
        for (short count : counts) reply.putShort(count).putShort((short) 0);
        reply.put(38, (byte) -sum(reply.array()));
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        wire.write(FLAG);
        for (byte next : reply.array()) {
            boolean special = next == FLAG || next == ESCAPE;
            if (special) wire.write(ESCAPE);
            wire.write(special ? next ^ 0x20 : next);
        }
        wire.write(FLAG);
        line.write(wire.toByteArray(), 0, wire.size());
    }

    private static int sum(byte[] bytes) {
        return IntStream.range(0, bytes.length).map(i -> bytes[i]).sum() & 0xFF;
    }

    @Override
    public void close() {
        closed = true;
        eventually("the hand ends", serving::isDone);
        line.close();
    }
}
