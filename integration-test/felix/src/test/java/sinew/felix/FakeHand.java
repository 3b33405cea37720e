package sinew.felix;

import static sinew.felix.Waiting.eventually;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import sinew.serial.Line;
import sinew.serial.PseudoTerminal;
import sinew.testsupport.Shared;
import sinew.testsupport.device.HandProtocol;

/** An Ability Hand on a pseudo-terminal, whose fingers go wherever they are told. It shares no code with the driver. */
final class FakeHand implements AutoCloseable {
    private final Line line;
    private final Future<Boolean> serving;
    private double[] degrees = new double[6];
    private final List<Double> indexDegrees = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    FakeHand(Path port, double fingerDegrees) throws IOException {
        Arrays.fill(degrees, 0, 4, fingerDegrees);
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
        HandProtocol protocol = new HandProtocol();
        for (; !closed; Thread.sleep(1)) {
            for (HandProtocol.Request request : protocol.receive(buffer, 0, line.read(buffer))) {
                if (request.valid()) obey(request);
            }
        }
        return true;
    }

    private void obey(HandProtocol.Request request) throws IOException {
        if (request.moves()) {
            degrees = request.degrees();
            indexDegrees.add(degrees[0]);
        }
        line.write(request.reply(degrees, 0));
    }

    @Override
    public void close() {
        closed = true;
        eventually("the hand ends", serving::isDone);
        line.close();
    }
}
