package sinew.format.common;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import sinew.api.BadInputException;

/** An element of a header. */
public record Xml(Element element) {
    /** A document type is refused, since it could make the parser read other files. */
    public static Xml parse(byte[] bytes) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute(
                    "http://www.oracle.com/xml/jaxp/properties/maxElementDepth", String.valueOf(Limits.NESTING));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            String text = Texts.decode(bytes, Texts.hasAt(bytes, 0, "\357\273\277") ? 3 : 0, bytes.length)
                    .trim();
            return new Xml(
                    builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
        } catch (SAXException | IOException e) {
            throw new BadInputException(
                    "one of its headers is not plain XML of at most " + Limits.NESTING + " levels", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser refuses its own settings", e);
        }
    }

    public List<Xml> children(String name) {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(name)) children.add(new Xml(child));
        }
        return children;
    }

    /** The text of the first child of that name; empty if there is none. */
    public String text(String name) {
        return children(name).stream()
                .findFirst()
                .map(child -> child.element.getTextContent().strip())
                .orElse("");
    }

    /** Empty if it has none of that name. */
    public String attribute(String name) {
        return element.getAttribute(name).strip();
    }

    public static String tag(String name, String markup) {
        return "<" + name + ">" + markup + "</" + name + ">";
    }

    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", " ");
    }
}
