package sinew.format.xdf;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import sinew.api.BadInputException;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.SignalChoice.Candidate;
import sinew.format.common.Xml;
import sinew.xdf.Storage;

/**
 * What a stream's header says.
 *
 * @param rate empty for an irregular stream
 * @param numbers empty for a stream of texts
 */
record StreamInfo(
        int id, String name, String type, OptionalDouble rate, Optional<Storage> numbers, List<Channel> channels) {
    /** Each part is empty if the header does not say. */
    record Channel(String label, String unit, String type) {}

    static StreamInfo of(int id, Xml info) {
        int count = Limits.check((long) number(info, "channel_count"), Limits.COLUMNS, "channels in a stream");
        double rate = number(info, "nominal_srate");
        List<Channel> described = Storage.channelsOf(info).stream()
                .map(channel -> new Channel(channel.text("label"), Storage.unitOf(channel), channel.text("type")))
                .toList();
        return new StreamInfo(
                id,
                info.text("name"),
                info.text("type"),
                rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty(),
                Storage.of(info, count),
                IntStream.range(0, count)
                        .mapToObj(c -> c < described.size() ? described.get(c) : new Channel("", "", ""))
                        .toList());
    }

    private static double number(Xml info, String name) {
        String text = info.text(name).replace(',', '.');
        if (text.matches("\\d{1,20}(\\.\\d*)?([eE][+-]?\\d{1,2})?")) return Double.parseDouble(text);
        throw new BadInputException("the header of a stream is damaged: its " + name + " is " + Names.quoted(text));
    }

    List<String> labels() {
        return channels.stream().map(Channel::label).toList();
    }

    Candidate candidate() {
        return new Candidate(name, rate, Names.isEmg(type));
    }
}
