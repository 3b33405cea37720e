package sinew.launcher;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import picocli.CommandLine;

/** Uses the XML parser and picocli once on another core while Felix starts, since every command waits for them next. */
@CommandLine.Command(name = "preloader")
final class Preloader implements Runnable {
    @CommandLine.Option(names = "--option")
    String option = "";

    @CommandLine.Parameters
    String parameter = "";

    static void start() {
        Thread thread = new Thread(new Preloader(), "sinew-preloader");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
            parsers.setNamespaceAware(true);
            parsers.newSAXParser().parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
            new CommandLine(this).parseArgs("--option", "value", "parameter");
        } catch (IOException | ParserConfigurationException | SAXException | LinkageError e) {
            // The command meets the same trouble, and reports it.
        }
    }
}
