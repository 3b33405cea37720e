package sinew.format.otb;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import sinew.api.BadInputException;
import sinew.format.common.BlockRecording.Signal;
import sinew.format.common.Limits;
import sinew.format.common.Names;
import sinew.format.common.Xml;

/**
 * What an acquisition's description says: a device has adapters, and each adapter some of the channels.
 *
 * @param wide true for samples of 24 bits, which are stored in 32
 */
record Device(double rate, boolean wide, List<Channel> channels) {
    private static final Pattern OTHER_ADAPTER =
            Pattern.compile("(?i)adapter(control|quaternion|loadcell|aux|acc).*|direct connection.*");
    private static final Pattern OTHER_CHANNEL = Pattern.compile("(?i)(aux|buffer|ramp|control|load ?cell).*");

    /** The others stay counts, since their sensors' scales are not in the file. */
    record Channel(String name, boolean emg, double millivoltsPerCount) {
        boolean counts() {
            return name.toLowerCase(Locale.ROOT).startsWith("ramp");
        }
    }

    static BadInputException undescribed() {
        return new BadInputException("it does not describe its signal as OT BioLab+ does. If it is from OT BioLab or"
                + " OTBioLab25 (.otb, .otb4), export it from there as MATLAB or CSV");
    }

    static Device parse(byte[] description) {
        Xml device = Xml.parse(description);
        List<Xml> adapters = device.children("Channels").stream()
                .flatMap(list -> list.children("Adapter").stream())
                .toList();
        if (adapters.isEmpty()) throw undescribed();
        int listed = adapters.stream()
                .mapToInt(adapter -> adapter.children("Channel").size())
                .sum();
        long total = device.attribute("DeviceTotalChannels").isEmpty()
                ? listed
                : (long) number(device, "DeviceTotalChannels");
        Channel[] channels = new Channel[Limits.check(total, Limits.COLUMNS, "channels")];
        Arrays.setAll(channels, c -> new Channel("unused " + (c + 1), false, 1));
        for (Xml adapter : adapters) {
            String kind = model(adapter.attribute("ID"));
            for (Xml channel : adapter.children("Channel")) {
                double place = number(adapter, "ChannelStartIndex") + number(channel, "Index");
                if (place >= total) throw new BadInputException("it describes more than its " + total + " channels");
                String id = channel.attribute("ID");
                boolean emg = !OTHER_ADAPTER.matcher(kind).matches()
                        && !OTHER_CHANNEL.matcher(id).matches()
                        && !Names.isOtherSensor(id);
                double scale = emg ? millivoltsPerCount(model(device.attribute("Name")), kind) : 1;
                channels[(int) place] = new Channel((id + " " + ((int) place + 1)).strip(), emg, scale);
            }
        }
        double bits = number(device, "ad_bits");
        if (bits > 24) throw new BadInputException("its samples have more than 24 bits; export it as MATLAB or CSV");
        return new Device(number(device, "SampleFrequency"), bits > 16, List.of(channels));
    }

    /** A name may go on with a serial number. */
    private static String model(String name) {
        return name.split(";", 2)[0].strip().toUpperCase(Locale.ROOT);
    }

    /** The converter's range over its counts and the gain, as in the maker's own script for these files. */
    private static double millivoltsPerCount(String device, String adapter) {
        double rangeOverGain = switch (device.equals("SYNCSTATION") ? adapter : device) {
            case "QUATTROCENTO", "QUATTRO" -> 5000.0 / 150;
            case "DUE+", "QUATTRO+" -> 3300.0 / 202;
            case "DUE" -> 5000.0 / 200;
            default -> 4800.0 / 256;
        };
        return rangeOverGain / (1 << 16);
    }

    private static double number(Xml element, String name) {
        String text = element.attribute(name).replace(',', '.');
        if (text.matches("\\d{1,9}(\\.\\d{0,20})?")) return Double.parseDouble(text);
        throw new BadInputException("its description is damaged: " + name + " is " + Names.quoted(text));
    }

    List<Signal> signals() {
        OptionalDouble stated = rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
        return channels.stream()
                .map(channel -> new Signal(channel.name(), channel.emg() ? "mV" : "", stated, channel.emg(), 1))
                .toList();
    }
}
