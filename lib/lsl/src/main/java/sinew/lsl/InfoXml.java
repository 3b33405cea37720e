package sinew.lsl;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import sinew.lsl.StreamInfo.Channel;

/** An advert as the XML that outlets send. */
final class InfoXml {
    private static final int MOST_CHANNELS = 4096;

    private InfoXml() {}

    /** The short form, for datagrams, has no description of the channels. */
    static String write(OutletInfo advert, boolean full) {
        StreamInfo info = advert.info();
        var channels = new StringBuilder();
        for (Channel channel : info.channels()) {
            channels.append("<channel>" + tag("label", channel.label()) + tag("unit", channel.unit()) + "</channel>");
        }
        return "<?xml version=\"1.0\"?>\n<info>"
                + tag("name", info.name())
                + tag("type", info.type())
                + tag("channel_count", info.channels().size())
                + tag("channel_format", info.format().wireName())
                + tag("source_id", info.sourceId())
                + tag("nominal_srate", BigDecimal.valueOf(info.rate()).toPlainString())
                + tag("version", "1.1")
                + tag("created_at", BigDecimal.valueOf(advert.createdAt()).toPlainString())
                + tag("uid", advert.uid())
                + tag("session_id", advert.session())
                + tag("hostname", HostName.OWN)
                + tag("v4address", "")
                + tag("v4data_port", advert.dataPort())
                + tag("v4service_port", advert.servicePort())
                + tag("v6address", "")
                + tag("v6data_port", 0)
                + tag("v6service_port", 0)
                + (full ? "<desc><channels>" + channels + "</channels></desc>" : "<desc/>")
                + "</info>\n";
    }

    private static String tag(String name, Object value) {
        String text = value.toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
        return "<" + name + ">" + text + "</" + name + ">";
    }

    static OutletInfo read(String xml) throws IOException {
        Element info = parse(xml);
        try {
            var stream = new StreamInfo(
                    text(info, "name"),
                    text(info, "type"),
                    ChannelFormat.valueOf(text(info, "channel_format").toUpperCase(Locale.ROOT)),
                    Double.parseDouble(text(info, "nominal_srate")),
                    text(info, "source_id"),
                    channels(info, whole(info, "channel_count", 1, MOST_CHANNELS)));
            if (!(stream.rate() >= 0 && stream.rate() <= 1e6)) {
                throw new ProtocolException("its nominal_srate is " + stream.rate());
            }
            return new OutletInfo(
                    stream,
                    text(info, "uid"),
                    text(info, "session_id"),
                    Double.parseDouble("0" + text(info, "created_at")),
                    whole(info, "v4data_port", 1, 65_535),
                    whole(info, "v4service_port", 0, 65_535));
        } catch (IllegalArgumentException e) {
            throw new IOException("its description has a wrong format or number (" + e.getMessage() + ")", e);
        }
    }

    private static List<Channel> channels(Element info, int count) {
        List<Element> described = children(info, "desc").stream()
                .flatMap(desc -> children(desc, "channels").stream())
                .flatMap(list -> children(list, "channel").stream())
                .toList();
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            channels.add(
                    c < described.size()
                            ? new Channel(text(described.get(c), "label"), text(described.get(c), "unit"))
                            : new Channel("", ""));
        }
        return channels;
    }

    private static int whole(Element parent, String name, int least, int most) throws ProtocolException {
        long value = Long.parseLong(text(parent, name).strip());
        if (value < least || value > most) {
            throw new ProtocolException("its " + name + " is " + value + ", outside " + least + " to " + most);
        }
        return (int) value;
    }

    private static String text(Element parent, String name) {
        return children(parent, name).stream()
                .findFirst()
                .map(Node::getTextContent)
                .orElse("");
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(name)) found.add(child);
        }
        return found;
    }

    /** The text comes from the network, so it may declare no entities and nest only so deep. */
    static Element parse(String xml) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "64");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("its description is not plain XML (" + e.getMessage() + ")", e);
        }
    }
}
