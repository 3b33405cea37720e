package sinew.format.xlsx;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.Texts;

/** Excel workbooks. A sheet goes to the text format as rows of cells, so it is read as its CSV export would be. */
@Component
@SinewId("xlsx")
@Designate(ocd = XlsxFormat.Config.class)
public final class XlsxFormat implements Format {
    private static final List<String> FIRST_PARTS = List.of("[Content_Types].xml", "_rels/", "docProps/", "xl/");

    @ObjectClassDefinition(description = "A sheet of an Excel workbook, with a row for each sample")
    @interface Config {}

    private final Format text;

    @Activate
    public XlsxFormat(@Reference(target = "(sinew.id=text)") Format text) {
        this.text = text;
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx", "xlsm");
    }

    @Override
    public boolean yieldsInFolders() {
        return true;
    }

    @Override
    public Match match(byte[] head) {
        String first = Texts.firstInZip(head);
        return FIRST_PARTS.stream().anyMatch(first::startsWith) ? Match.SIGNATURE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        return new SheetChoice(new Workbook(source.entries()), text).open(options);
    }
}
