package sinew.lsl;

import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.xpath.XPathException;
import javax.xml.xpath.XPathFactory;

/** The XPath tests by which inlets ask for streams. */
final class Query {
    private static final int LONGEST = 1024;

    /** Each nested predicate multiplies the work by the size of the document. */
    private static final int MOST_PREDICATES = 3;

    private Query() {}

    static String byName(String session, String name) {
        return "session_id=" + literal(session) + " and name=" + literal(name);
    }

    /** XPath has no escapes, so a text with both kinds of quote is put together from pieces. */
    private static String literal(String text) {
        if (!text.contains("'")) return "'" + text + "'";
        if (!text.contains("\"")) return '"' + text + '"';
        return "concat('" + text.replace("'", "',\"'\",'") + "')";
    }

    /** A query that is malformed or too costly matches nothing. */
    static boolean matches(String query, String xml) throws IOException {
        if (query.isBlank()) return true;
        long predicates = query.replaceAll("'[^']*'|\"[^\"]*\"", "")
                .chars()
                .filter(c -> c == '[')
                .count();
        if (query.length() > LONGEST || predicates > MOST_PREDICATES) return false;
        try {
            XPathFactory factory = XPathFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            return factory.newXPath()
                    .evaluateExpression("boolean(/info[" + query + "])", InfoXml.parse(xml), Boolean.class);
        } catch (XPathException | RuntimeException e) {
            // The JDK reports some mistakes in an expression, such as an unknown variable, as unchecked exceptions.
            return false;
        }
    }
}
