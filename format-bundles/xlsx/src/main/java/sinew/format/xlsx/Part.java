package sinew.format.xlsx;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sinew.api.BadInputException;
import sinew.api.format.Source;
import sinew.format.common.Limits;
import sinew.format.common.Names;

/** One XML file of a workbook, read tag by tag in bounded memory. Names are without their prefixes. */
final class Part implements Closeable {
    /** The parser keeps every name that it has met. A workbook has a few hundred. */
    private static final int MOST_NAME_CHARACTERS = 100_000;

    private final String name;
    private final InputStream in;
    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> names = new HashSet<>();
    private int nameCharacters;
    private long sinceTag;

    Part(Source source) throws IOException {
        name = source.name();
        // The parser holds a whole tag or comment in memory.
        in = new FilterInputStream(source.open()) {
            @Override
            public int read(byte[] into, int at, int length) throws IOException {
                int count = super.read(into, at, length);
                sinceTag += count;
                if (sinceTag > Limits.LINE_BYTES) throw new BadInputException("it has a cell or tag of over 1 MB");
                return count;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", String.valueOf(Limits.NESTING));
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException | RuntimeException e) {
            in.close();
            throw damaged(e);
        }
    }

    /** Moves to the next start or end tag, or returns false at the end. */
    boolean next() {
        text.setLength(0);
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) throw new XMLStreamException("it has a document type");
                if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) meet(xml.getPITarget());
                if (event == XMLStreamConstants.START_ELEMENT) meetNames();
                if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                    sinceTag = 0;
                    return true;
                }
                if (xml.isCharacters()) text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            return false;
        } catch (XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private void meetNames() throws XMLStreamException {
        meet(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) meet(xml.getAttributeLocalName(i));
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            meet(xml.getNamespacePrefix(i) + " " + xml.getNamespaceURI(i));
        }
    }

    private void meet(String word) throws XMLStreamException {
        if (names.add(word)) nameCharacters += word.length();
        if (nameCharacters > MOST_NAME_CHARACTERS) throw new XMLStreamException("it has too many names");
    }

    boolean starts(String tag) {
        return xml.isStartElement() && xml.getLocalName().equals(tag);
    }

    boolean ends(String tag) {
        return xml.isEndElement() && xml.getLocalName().equals(tag);
    }

    /** Of the start tag; empty if it has none. */
    String attribute(String key) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(key)) return xml.getAttributeValue(i);
        }
        return "";
    }

    /** What stands between the last two tags. */
    CharSequence text() {
        return text;
    }

    /** Reads up to that end tag, and joins the runs of a text. A reading aid for Japanese is no part of it. */
    String runs(String until) {
        var joined = new StringBuilder();
        boolean phonetic = false;
        while (next() && !ends(until)) {
            if (starts("rPh") || ends("rPh")) phonetic = xml.isStartElement();
            if (ends("t") && !phonetic) joined.append(text);
            Limits.check(joined.length(), Limits.LINE_BYTES, "characters in a cell");
        }
        return joined.toString();
    }

    private BadInputException damaged(Exception cause) {
        if (cause instanceof BadInputException limit) return limit;
        return new BadInputException("its part " + Names.quoted(name) + " is damaged; save the workbook again", cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
