package sinew.device.ads1298.hackeeg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sinew.device.ads1298.chip.Bridge;
import sinew.serial.Deadline;
import sinew.serial.FirstBytes;
import sinew.serial.Line;
import sinew.serial.Pause;

/** The host's side of the HackEEG firmware's protocol, version 0.3. */
public final class HackEegBridge implements Bridge {
    /** Booting takes about 2.6 s. */
    private static final int BOOT_MILLIS = 5000;

    private static final int GREETING_MILLIS = 400;
    private static final int REPLY_MILLIS = 2000;
    private static final int STOP_MILLIS = 300;
    private static final int SILENCE_SECONDS = 3;
    private static final int WRONG_LENGTHS_TOLERATED = 16;
    private static final Pattern TOO_OLD = Pattern.compile("v?0\\.[0-2](\\D.*)?");
    private static final String UPDATE = "; flash HackEEG firmware v0.3.0 for an 8-channel ADS1298";

    private final Line line;
    private final Pause pause;
    private final Inbox inbox = new Inbox();
    private final HackEegDecoder decoder = new HackEegDecoder(inbox);
    private final FirstBytes firstBytes = new FirstBytes();
    private final byte[] buffer = new byte[8192];
    private boolean streaming;
    private boolean unanswered;

    public HackEegBridge(Line line, Pause pause) {
        this.line = line;
        this.pause = pause;
    }

    @Override
    public void connect(Consumer<String> waiting) throws IOException, InterruptedException {
        streaming = false;
        line.connect();
        decoder.reset();
        greet(waiting);
        // Repeated greetings may still be answered. Replies keep their order, so the version's marks the end of them.
        ask(json("sdatac"), reply -> true, REPLY_MILLIS);
        ask(json("stop"), reply -> true, REPLY_MILLIS);
        Reply version = ask(json("version"), HackEegBridge::isVersion, REPLY_MILLIS);
        if (version == null) throw new IOException("the bridge on " + line.name() + " gives no version" + UPDATE);
        if (TOO_OLD.matcher(version.text()).matches()) {
            throw new IOException("the firmware " + version.text() + " on " + line.name() + " is too old" + UPDATE);
        }
    }

    private static boolean isVersion(Reply reply) {
        return reply.code() == Reply.OK && reply.text().chars().anyMatch(Character::isDigit);
    }

    /** In text mode this switches to JSON, and in the other modes it is refused in JSON. Either will do. */
    private void greet(Consumer<String> waiting) throws IOException, InterruptedException {
        firstBytes.clear();
        if (!unanswered) waiting.accept("waiting for the HackEEG bridge on " + line.name());
        Deadline booted = Deadline.in(BOOT_MILLIS);
        while (ask("jsonlines", reply -> true, GREETING_MILLIS) == null) {
            if (booted.passed()) {
                unanswered = true;
                throw new IOException(firstBytes.explain(
                        line.name(),
                        "a HackEEG bridge for the ADS1298",
                        "check that this is the Due's native USB port. A blinking board has not found its chip"));
            }
        }
        unanswered = false;
    }

    @Override
    public int readRegister(int address) throws IOException, InterruptedException {
        return command("rreg", address)
                .data()
                .orElseThrow(() -> new IOException("the bridge on " + line.name() + " reads no registers" + UPDATE));
    }

    @Override
    public void writeRegister(int address, int value) throws IOException, InterruptedException {
        command("wreg", address, value);
    }

    @Override
    public void stream(int rate, Frames frames) throws IOException, InterruptedException {
        // A bridge that refuses this goes on in JSON Lines, which is read as well.
        ask(json("messagepack"), reply -> true, REPLY_MILLIS);
        command("start");
        Delivery delivery = new Delivery(new GapFinder(rate), frames);
        inbox.delivery = delivery;
        try {
            streaming = true;
            command("rdatac");
            while (true) {
                poll();
                check(delivery);
                pause.pause();
            }
        } finally {
            inbox.delivery = null;
        }
    }

    private void check(Delivery delivery) throws IOException {
        if (delivery.wrongLengthsInARow > WRONG_LENGTHS_TOLERATED) {
            throw new IOException("the bridge on " + line.name() + " sends samples of " + delivery.wrongLength
                    + " bytes, not " + Payload.BYTES + UPDATE);
        }
        if (System.nanoTime() - delivery.lastHeard > TimeUnit.SECONDS.toNanos(SILENCE_SECONDS)) {
            throw new IOException("the ADS1298 on " + line.name() + " sends no samples; check its power and cable");
        }
    }

    @Override
    public void stop() throws IOException, InterruptedException {
        // Closing the port would discard a command that has not left yet, hence the wait for its reply.
        if (streaming) ask(json("sdatac"), reply -> true, STOP_MILLIS);
        streaming = false;
    }

    private Reply command(String name, int... parameters) throws IOException, InterruptedException {
        Reply reply = ask(json(name, parameters), any -> true, REPLY_MILLIS);
        if (reply != null && reply.code() == Reply.OK) return reply;
        String outcome = reply == null ? "no answer" : "error " + reply.code() + " (" + reply.text() + ")";
        throw new IOException("the HackEEG bridge on " + line.name() + " gave " + outcome + " to " + name
                + "; if this goes on, reset the board");
    }

    static String json(String name, int... parameters) {
        String list = Arrays.toString(parameters).replace(" ", "");
        return "{\"COMMAND\":\"" + name + "\",\"PARAMETERS\":" + list + "}";
    }

    private @Nullable Reply ask(String command, Predicate<Reply> wanted, int millis)
            throws IOException, InterruptedException {
        inbox.wanted = wanted;
        inbox.reply = null;
        line.write((command + "\n").getBytes(StandardCharsets.US_ASCII));
        Deadline deadline = Deadline.in(millis);
        do {
            pause.pause();
            poll();
        } while (inbox.reply == null && !deadline.passed());
        return inbox.reply;
    }

    private void poll() throws IOException {
        int count = line.read(buffer);
        firstBytes.add(buffer, count);
        decoder.accept(buffer, 0, count);
    }

    /** The state of one stream. */
    private static final class Delivery {
        final GapFinder gaps;
        final Frames frames;
        long lastHeard = System.nanoTime();
        int wrongLength;
        int wrongLengthsInARow;

        Delivery(GapFinder gaps, Frames frames) {
            this.gaps = gaps;
            this.frames = frames;
        }
    }

    /** Keeps the awaited reply, and passes samples on while they are wanted. */
    private static final class Inbox implements HackEegDecoder.Listener {
        Predicate<Reply> wanted = any -> false;

        @Nullable
        Reply reply;

        @Nullable
        Delivery delivery;

        @Override
        public void sample(int micros, int number, byte[] bytes, int frame) {
            if (delivery == null) return;
            delivery.lastHeard = System.nanoTime();
            delivery.wrongLengthsInARow = 0;
            long missing = delivery.gaps.missingBefore(micros, number);
            if (missing != 0) delivery.frames.lost(missing == GapFinder.UNKNOWN ? 0 : missing);
            delivery.frames.frame(bytes, frame);
        }

        @Override
        public void wrongLength(int length) {
            if (delivery == null) return;
            delivery.wrongLength = length;
            delivery.wrongLengthsInARow++;
        }

        @Override
        public void reply(Reply answer) {
            if (reply == null && wanted.test(answer)) reply = answer;
        }
    }
}
