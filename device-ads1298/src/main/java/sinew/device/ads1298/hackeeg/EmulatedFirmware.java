package sinew.device.ads1298.hackeeg;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sinew.device.ads1298.chip.EmulatedChip;
import sinew.device.ads1298.chip.Registers;

/** The HackEEG firmware just after it has booted, with its commands and its encodings of a sample. */
final class EmulatedFirmware {
    private static final String VERSION = "v0.3.0";
    private static final int LONGEST_LINE = 256;
    private static final int FOUR_VOLT_REFERENCE = 0xE0;
    private static final Pattern COMMAND = Pattern.compile("\\{.*\"COMMAND\"\\s*:\\s*\"([^\"]*)\".*}");
    private static final Pattern PARAMETERS = Pattern.compile("\"PARAMETERS\"\\s*:\\s*\\[([^]]*)]");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}");
    private static final Pattern HEX = Pattern.compile("\\b\\p{XDigit}{1,2}\\b");
    private static final Answer OK = new Answer(200, "Ok", "");
    private static final Answer BAD_REQUEST = new Answer(400, "Bad request", "");
    private static final Answer UNRECOGNIZED = new Answer(406, "Error: Unrecognized command.", "");

    private enum Mode {
        TEXT,
        JSON_LINES,
        MESSAGE_PACK
    }

    private record Answer(int code, String text, String data) {}

    private final EmulatedChip chip = new EmulatedChip();
    private final StringBuilder line = new StringBuilder();
    private final ByteBuffer payload = ByteBuffer.allocate(Payload.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private Mode mode = Mode.TEXT;
    private boolean hex;
    private boolean streaming;
    private int number;
    private double micros;

    EmulatedFirmware() {
        reset();
    }

    boolean streaming() {
        return streaming;
    }

    int rate() {
        return chip.rate();
    }

    /** Takes bytes from the host, and answers each whole command. */
    void receive(byte[] bytes, int length, OutputStream out) throws IOException {
        for (int i = 0; i < length; i++) {
            if (bytes[i] != '\n') {
                if (line.length() < LONGEST_LINE) line.append((char) (bytes[i] & 0xFF));
                continue;
            }
            String command = line.toString().strip();
            line.setLength(0);
            if (command.isEmpty()) continue;
            Answer answer = mode == Mode.TEXT ? runText(command) : runJson(command);
            out.write(ascii(mode == Mode.TEXT ? asText(answer) : asJson(answer)));
        }
    }

    private Answer runText(String command) {
        String[] words = command.split("\\s+", 2);
        return run(words[0], numbers(HEX, words.length > 1 ? words[1] : "", 16));
    }

    private Answer runJson(String command) {
        Matcher name = COMMAND.matcher(command);
        if (!name.matches()) return BAD_REQUEST;
        Matcher parameters = PARAMETERS.matcher(command);
        return run(name.group(1), numbers(DECIMAL, parameters.find() ? parameters.group(1) : "", 10));
    }

    private static List<Integer> numbers(Pattern number, String text, int radix) {
        return number.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(digits -> Integer.parseInt(digits, radix))
                .toList();
    }

    private Answer run(String name, List<Integer> parameters) {
        return switch (name) {
            // The START pin is held high, so stop has no effect.
            case "nop", "stop", "ledon", "ledoff", "boardledon", "boardledoff" -> OK;
            case "version" -> new Answer(200, VERSION, "");
            case "status" -> new Answer(200, "Ok", status());
            case "micros" -> new Answer(200, "Ok", Integer.toUnsignedString(timestamp()));
            case "reset" -> done(this::reset);
            case "start" -> done(() -> number = 0);
            case "rdatac" ->
                chip.activeChannels() == 0 ? new Answer(502, "No active channels", "") : done(() -> streaming = true);
            case "sdatac" -> done(() -> streaming = false);
            case "rreg" -> parameters.size() == 1 ? read(parameters.get(0)) : BAD_REQUEST;
            case "wreg" -> parameters.size() == 2 ? write(parameters.get(0), parameters.get(1)) : BAD_REQUEST;
            case "text" -> done(() -> mode = Mode.TEXT);
            case "jsonlines" -> done(() -> mode = Mode.JSON_LINES);
            case "messagepack" -> done(() -> mode = Mode.MESSAGE_PACK);
            case "hex", "base64" -> done(() -> hex = name.equals("hex"));
            case "rdata" -> new Answer(501, "Not implemented", "");
            default -> UNRECOGNIZED;
        };
    }

    private static Answer done(Runnable action) {
        action.run();
        return OK;
    }

    private void reset() {
        streaming = false;
        chip.reset();
        chip.write(Registers.CONFIG3, FOUR_VOLT_REFERENCE);
    }

    private Answer read(int address) {
        int value = chip.read(address);
        return new Answer(200, "Ok", mode == Mode.TEXT ? "%02X".formatted(value) : Integer.toString(value));
    }

    /** The chip ignores writes while it is reading continuously. */
    private Answer write(int address, int value) {
        if (!streaming) chip.write(address, value);
        return OK;
    }

    private String status() {
        return String.format(
                Locale.ROOT,
                "{\"driver_version\":\"%s\",\"board_name\":\"HackEEG\",\"maker_name\":\"Sinew emulator\","
                        + "\"hardware_type\":\"ADS1298\",\"max_channels\":8,\"active_channels\":%d}",
                VERSION,
                chip.activeChannels());
    }

    private static String asText(Answer answer) {
        String text = (answer.code() + " " + answer.text() + " " + answer.data()).strip();
        return text + (answer.equals(UNRECOGNIZED) ? "\r\n\r\n" : "\r\n");
    }

    private static String asJson(Answer answer) {
        String data = answer.data().isEmpty() ? "" : ",\"DATA\":" + answer.data();
        return "{\"STATUS_CODE\":" + answer.code() + ",\"STATUS_TEXT\":\"" + answer.text() + "\"" + data + "}\r\n";
    }

    /** Lets a conversion pass unread: time goes on, and the sample number does not. */
    void miss() {
        micros += 1e6 / chip.rate();
    }

    /** The next sample, as it goes on the wire. */
    byte[] sample(double[] microvolts) {
        byte[] bytes = payload.putInt(Payload.MICROS, timestamp())
                .putInt(Payload.NUMBER, number++)
                .array();
        chip.convert(microvolts, micros / 1e6, bytes, Payload.FRAME);
        micros += 1e6 / chip.rate();
        return switch (mode) {
            case TEXT -> ascii((hex ? HexFormat.of().withUpperCase().formatHex(bytes) : base64(bytes)) + "\r\n");
            case JSON_LINES -> ascii("{\"C\":200,\"D\":\"" + base64(bytes) + "\"}\n");
            case MESSAGE_PACK ->
                ByteBuffer.allocate(Payload.PACKED_HEADER.length + 1 + bytes.length)
                        .put(Payload.PACKED_HEADER)
                        .put((byte) bytes.length)
                        .put(bytes)
                        .array();
        };
    }

    private int timestamp() {
        return (int) (long) micros;
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
