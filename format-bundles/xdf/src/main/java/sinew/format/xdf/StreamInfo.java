package sinew.format.xdf;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.NumberType;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.common.Xml;

/**
 * What a stream's header says.
 *
 * @param rate empty for an irregular stream
 * @param numbers empty for a stream of texts
 */
record StreamInfo(
        int id, String name, String type, OptionalDouble rate, Optional<NumberType> numbers, List<Channel> channels) {
    /** Each part is empty if the header does not say. */
    record Channel(String label, String unit, String type) {}

    static StreamInfo of(int id, Xml info) {
        int count = Limits.check((long) number(info, "channel_count"), Limits.COLUMNS, "channels in a stream");
        double rate = number(info, "nominal_srate");
        List<Channel> described = info.children("desc").stream()
                .flatMap(desc -> desc.children("channels").stream())
                .flatMap(channels -> channels.children("channel").stream())
                .map(channel -> new Channel(channel.text("label"), channel.text("unit"), channel.text("type")))
                .toList();
        return new StreamInfo(
                id,
                info.text("name"),
                info.text("type"),
                rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty(),
                format(info.text("channel_format")),
                IntStream.range(0, count)
                        .mapToObj(c -> c < described.size() ? described.get(c) : new Channel("", "", ""))
                        .toList());
    }

    private static double number(Xml info, String name) {
        String text = info.text(name).replace(',', '.');
        if (text.matches("\\d{1,20}(\\.\\d*)?([eE][+-]?\\d{1,2})?")) return Double.parseDouble(text);
        throw new BadInputException("the header of a stream is damaged: its " + name + " is " + Names.quoted(text));
    }

    private static Optional<NumberType> format(String name) {
        return switch (name) {
            case "string" -> Optional.empty();
            case "int8" -> Optional.of(NumberType.INT8);
            case "int16" -> Optional.of(NumberType.INT16);
            case "int32" -> Optional.of(NumberType.INT32);
            case "int64" -> Optional.of(NumberType.INT64);
            case "float32" -> Optional.of(NumberType.FLOAT32);
            case "double64" -> Optional.of(NumberType.FLOAT64);
            default -> throw new BadInputException("a stream has the unknown channel_format " + Names.quoted(name));
        };
    }

    List<String> labels() {
        return channels.stream().map(Channel::label).toList();
    }

    Candidate candidate() {
        return new Candidate(name, rate, Names.isEmg(type));
    }
}
