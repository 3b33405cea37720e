package sinew.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import sinew.api.SinewId;
import sinew.api.format.Format;
import sinew.api.format.ReadOptions;
import sinew.api.format.Recording;
import sinew.api.format.Source;
import sinew.format.common.FileHandover;
import sinew.format.common.Texts;

/** Tables of numbers as text, a row for each frame. */
@Component
@SinewId("text")
@Designate(ocd = TextFormat.Config.class)
public final class TextFormat implements Format {
    @ObjectClassDefinition(description = "Delimited text: CSV, TSV, and the exports of Delsys, Vicon and OpenBCI")
    @interface Config {}

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt");
    }

    @Override
    public Match match(byte[] head) {
        return Encoding.isText(head) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Recording open(Source source, ReadOptions options) throws IOException {
        InputStream in = source.open();
        return FileHandover.owning(in, () -> {
            Lines lines = new Lines(Encoding.asBytes(in));
            Table table = Table.find(lines);
            return new TextRecording(lines, table, new ColumnRoles(Column.of(table, lines), options));
        });
    }

    @Override
    public void write(Recording recording, Path file) throws IOException {
        TextWriter.write(recording, file, Texts.hasEnding(file, "tsv") ? '\t' : ',');
    }
}
